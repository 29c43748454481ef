{# How the claim layouts' models are chosen, and how their rows reach the input tables. #}

{% macro all_layouts() -%}
    {{ return(['ccw', 'lds', 'cclf', 'tuva', 'usrds']) }}
{%- endmacro %}


{# The var `input_layouts`: a list, or names with spaces between them. #}
{% macro chosen_layouts() -%}
    {%- set given = var('input_layouts', []) -%}
    {%- set layouts = given.split() if given is string else given -%}
    {%- if layouts and layouts | reject('in', medicare_quality.all_layouts()) | list -%}
        {{ exceptions.raise_compiler_error(
            'The var input_layouts must be a list of: ' ~ medicare_quality.all_layouts() | join(', ')
        ) }}
    {%- endif -%}
    {{ return(layouts or []) }}
{%- endmacro %}


{# The models that feed each input table, in order, after the user's own rows. #}
{% macro layout_feeds() -%}
    {{ return({
        'patients': [
            'stg_ccw__patients', 'stg_ccw__claim_patients', 'stg_cclf__patients', 'stg_tuva__patients',
            'stg_usrds__patients',
        ],
        'enrollment': [
            'stg_ccw__enrollment', 'stg_ccw__other_payer_spans', 'stg_cclf__enrollment', 'stg_tuva__enrollment'
        ],
        'claims': ['stg_ccw__claims', 'stg_cclf__claims', 'stg_tuva__claims'],
        'claim_lines': ['stg_ccw__lines', 'stg_cclf__revenue_lines', 'stg_cclf__part_b_lines', 'stg_tuva__lines'],
        'claim_values': ['base_ccw_values'],
        'claim_occurrences': ['base_ccw_occurrences'],
        'claim_conditions': ['base_ccw_conditions'],
        'claim_diagnoses': ['stg_ccw__diagnoses', 'stg_cclf__diagnoses', 'stg_tuva__diagnoses'],
        'claim_procedures': ['stg_ccw__procedures', 'stg_cclf__procedures', 'stg_tuva__procedures'],
        'facility_stays': ['stg_usrds__stays'],
        'lab_results': ['stg_usrds__lab_results'],
        'vascular_accesses': ['stg_usrds__accesses'],
        'waitlistings': ['stg_usrds__waitlistings'],
        'transplants': ['stg_usrds__transplants'],
        'medical_evidence': ['stg_usrds__forms'],
        'blood_cultures': [],
        'nursing_home_stays': [],
        'screenings': [],
    }) }}
{%- endmacro %}


{# Whether an input table is read through the layouts. CCLF's changes of id reach every table of patients. #}
{% macro is_fed(table) -%}
    {%- set chosen = medicare_quality.chosen_layouts() -%}
    {%- set feeds = medicare_quality.layout_feeds().get(table) -%}
    {%- set has_rows = chosen and feeds and ('usrds' in chosen or feeds[0].split('_')[1] != 'usrds') -%}
    {{ return(has_rows or (feeds is not none and 'cclf' in chosen)) }}
{%- endmacro %}


{# CCLF's changes of id, where that layout is chosen. #}
{% macro current_ids() -%}
    {{ return(ref('stg_cclf__current_ids') if 'cclf' in medicare_quality.chosen_layouts() else none) }}
{%- endmacro %}


{#
  An input table's rows as they stand before the model `feed` adds its own, or with no `feed` in the end.
  CCLF's changes of id apply from its turn on, to the rows that came before it.
#}
{% macro rows_before(table, feed=none) -%}
    {%- set chosen = medicare_quality.chosen_layouts() -%}
    {%- set chosen = chosen + (['ccw'] if 'lds' in chosen else []) -%}
    {%- set feeds = medicare_quality.layout_feeds()[table] -%}
    {%- set ids = none if feed and feed.split('_')[1] == 'ccw' else medicare_quality.current_ids() -%}
    {%- set selects = [medicare_quality.own_table(table, true, ids)] -%}
    {%- for name in (feeds[:feeds.index(feed)] if feed else feeds) if name.split('_')[1] in chosen -%}
        {#- This one fills the blanks of the rows before it, and so holds them. -#}
        {%- if name == 'stg_cclf__patients' -%}
            {%- do selects.clear() -%}
        {%- endif -%}
        {%- do selects.append(
            medicare_quality.declared_columns(table, ref(name), true, ids if name.split('_')[1] == 'ccw' else none)
        ) -%}
    {%- endfor -%}
    {{ selects | join('\n    union all\n    ') }}
{%- endmacro %}


{#
  The whole of an input table. Rows that repeat one another exactly count once, and `copies` says how many there were.
  The command drops repeats from every table that it loads, so it is spared the work here.
#}
{% macro combined_rows(table) -%}
    {%- if var('layouts_are_typed', false) -%}
        select *, 1 as copies from ({{ rows_before(table) }}) as given
    {%- else -%}
        {{ medicare_quality.once_each(rows_before(table), counted=true) }}
    {%- endif -%}
{%- endmacro %}


{# What the user should know of a layout that has a row for which `when` holds. `each` is what to count. #}
{% test layout_note(model, when='true', each=none) %}
{{ medicare_quality.use_own_ref() }}

{% if each -%}
select distinct {{ each }} from {{ model }} where {{ when }}
{%- else -%}
select 1 as applies from {{ model }} where {{ when }} limit 1
{%- endif %}

{% endtest %}

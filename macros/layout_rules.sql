{# What the claim layouts' models share: CMS's codes, and the SQL that the engines spell differently. #}

{% macro nch_claim_type(code) -%}
    case
        when {{ code }} = '10' then 'home_health'
        when {{ code }} in ('20', '30') then 'snf'
        when {{ code }} = '40' then 'outpatient'
        when {{ code }} = '50' then 'hospice'
        when {{ code }} in ('60', '61', '62', '63', '64') then 'inpatient'
        when {{ code }} in ('71', '72') then 'carrier'
        when {{ code }} in ('81', '82') then 'dme'
        else {{ code }}
    end
{%- endmacro %}


{# CMS has one code for race and ethnicity, in which 5 is Hispanic and 0 is unknown. #}
{% macro cms_race(code) -%}
    case {{ code }}
        when '1' then 'white'
        when '2' then 'black'
        when '3' then 'other'
        when '4' then 'asian'
        when '5' then 'other'
        when '6' then 'native_american'
        else nullif({{ code }}, '0')
    end
{%- endmacro %}

{% macro cms_ethnicity(code) -%}
    case when {{ code }} = '5' then 'hispanic' when {{ code }} != '0' then 'non_hispanic' end
{%- endmacro %}


{# A carrier's codes 1 to 9, A and B say whom it paid. The others say why it denied the claim. #}
{% macro carrier_denial(code) -%}
    case when regexp_replace(upper({{ code }}), '^(0?[1-9]|[AB])$', '') != '' then {{ code }} end
{%- endmacro %}


{# A line that Medicare paid second, or denied as another payer's to pay, need not name that payer. #}
{% macro line_payer(payer, processing) -%}
    case
        when {{ payer }} is not null then {{ payer }}
        when regexp_replace(upper({{ processing }}), '^([QSTUVXY!@#$*()+<>%&]|00|1[2-8]|2[1256])$', '') = '' then 'MSP'
    end
{%- endmacro %}


{% macro real_date(day) -%}
    case when {{ day }} > date '1900-01-01' and year({{ day }}) < 2079 then {{ day }} end
{%- endmacro %}


{# The day on which CMS sent a row of CCLF, from a column that a loader added or from Dyymmdd in the file's name. #}
{% macro cclf_delivery() -%}
    coalesce(file_date, {{ adapter.dispatch('short_date', 'medicare_quality')(
        "regexp_extract(source_file, '(?i).*[._]D([0-9]{6})([._/]|$)', 1)"
    ) }})
{%- endmacro %}

{% macro default__short_date(text) -%}
    cast(try_strptime({{ text }}, '%y%m%d') as date)
{%- endmacro %}

{% macro spark__short_date(text) -%}
    cast(try_to_timestamp({{ text }}, 'yyMMdd') as date)
{%- endmacro %}


{# An ordering of the rows of `relation` with the latest delivery first. The rows themselves break any tie. #}
{% macro latest_delivery_first(relation) -%}
    {{ cclf_delivery() }} desc, source_file desc, {{ adapter.dispatch('whole_row', 'medicare_quality')(relation) }} desc
{%- endmacro %}

{% macro default__whole_row(relation) -%}
    {{ relation }}
{%- endmacro %}

{% macro spark__whole_row(relation) -%}
    struct({{ relation }}.*)
{%- endmacro %}


{# U is unknown. #}
{% macro cclf_icd_version(code) -%}
    nullif(upper({{ code }}), 'U')
{%- endmacro %}


{# The file and row of the first row of a group. #}
{% macro first_place() -%}
    min(source_file) as source_file,
    min_by(source_row, (source_file, source_row)) as source_row
{%- endmacro %}


{# Every column, or every column of the relation `of`, except those named. #}
{% macro all_but() -%}
    {{ kwargs['of'] ~ '.' if kwargs.get('of') }}{{ adapter.dispatch('all_but', 'medicare_quality')(varargs) }}
{%- endmacro %}

{% macro default__all_but(columns) -%}
    * exclude ({{ columns | join(', ') }})
{%- endmacro %}

{% macro spark__all_but(columns) -%}
    * except ({{ columns | join(', ') }})
{%- endmacro %}


{#
  A row for each repeat of some numbered columns. `number` names the column that counts from 1 to `repeats`, and
  `columns` gives each other column's name and its stem: {'code': 'diagnosis'} reads diagnosis_1, diagnosis_2 and so on.
#}
{% macro each_repeat(number, repeats, columns) -%}
    {{ adapter.dispatch('each_repeat', 'medicare_quality')(number, range(1, repeats + 1), columns) }}
{%- endmacro %}

{% macro default__each_repeat(number, numbers, columns) -%}
    unnest([{{ numbers | join(', ') }}]) as {{ number }}
    {%- for name, stem in columns.items() %},
        unnest([{{ stem }}_{{ numbers | join(', ' ~ stem ~ '_') }}]) as {{ name }}
    {%- endfor %}
{%- endmacro %}

{% macro spark__each_repeat(number, numbers, columns) -%}
    stack(
        {{ numbers | length }}
        {%- for n in numbers %}, {{ n }}{% for stem in columns.values() %}, {{ stem }}_{{ n }}{% endfor %}{% endfor %}
    ) as ({{ number }}, {{ columns | join(', ') }})
{%- endmacro %}


{# A row of the Limited Data Set's lines or codes, under the id that its claim has here. #}
{% macro lds_details(part) -%}
with details as (

    select * from {{ ref('base_lds_' ~ part) }}

),

matches as (

    select * from {{ ref('stg_lds__detail_claims') }}

)

select
    matches.claim_id,
    {{ all_but('claim_id', 'key_patient', 'key_type', 'key_date', of='details') }}
from details
inner join matches
    on
        details.claim_id is not distinct from matches.claim_number
        and details.source_file is not distinct from matches.source_file
        and details.key_patient is not distinct from matches.key_patient
        and details.key_type is not distinct from matches.key_type
        and year(details.key_date) is not distinct from matches.key_year
{%- endmacro %}

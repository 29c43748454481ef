{# The comorbidity check boxes of form CMS-2728, as columns of `medical_evidence`. #}
{% macro comorbidity_columns() -%}
    {{ return([
        'has_alcohol_dependence',
        'has_atherosclerotic_heart_disease',
        'has_cerebrovascular_disease',
        'has_copd',
        'has_heart_failure',
        'has_diabetes',
        'has_diabetes_on_insulin',
        'has_drug_dependence',
        'has_inability_to_ambulate',
        'has_inability_to_transfer',
        'has_cancer',
        'has_other_cardiac_disease',
        'has_peripheral_vascular_disease',
        'has_tobacco_use',
    ]) }}
{%- endmacro %}

version: 2

models:
  - name: stg_hrrp_report_discharges
    description: The input table `hrrp_report_discharges`, typed and with its codes in standard form.
    data_tests:
      - holds:
          name: hrrp_report_discharges_have_required_values
          description: A required value is blank.
          arguments:
            condition: >
              ccn is not null and fiscal_year is not null and measure_id is not null
              and report_row is not null and inclusion_indicator is not null
          config: {meta: {column: ccn}}
      - unique_key:
          name: hrrp_report_discharges_key_is_unique
          description: >
            Two reports that differ are of one hospital and year. Give one, or start each file's name with its CCN.
          arguments:
            key: [ccn, fiscal_year, measure_id, report_row]
          config: {meta: {column: report_row}}
      - well_formed:
          name: inclusion_indicators_are_numbers
          description: The inclusion indicator is not 0, or a list of numbers such as 1,4.
          arguments:
            code: inclusion_indicator
            pattern: "[0-9]{1,2}[A-Z]?([,;./&][0-9]{1,2}[A-Z]?)*,?"
          config: {meta: {column: inclusion_indicator}}
      - found_in:
          name: report_measures_are_known
          description: The measure is not known. Write it as readm_hf.
          arguments:
            value: measure_id
            to: ref('hospital_measures')
            field: measure_id
          config: {meta: {column: measure_id}}

version: 2

unit_tests:
  - name: an_added_year_copies_another_moved_forward_in_time
    model: int_qip_year_rules
    given:
      - input: ref('qip_payment_years')
        format: csv
        rows: |
          payment_year,performance_year,baseline_year,minimum_total_score
          2026,2024,2023,53
      - input: ref('stg_qip_rules')
        format: csv
        rows: |
          payment_year,setting,number_value
          2028,copy_of,2026
          2028,minimum_total_score,56
    expect:
      format: csv
      rows: |
        payment_year,performance_year,baseline_year,minimum_total_score
        2026,2024,2023,53
        2028,2026,2025,56

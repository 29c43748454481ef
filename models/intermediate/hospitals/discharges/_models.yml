version: 2

models:
  - name: int_hrrp_report_figures
    description: The ratios and counts that a hospital's report prints in its summary sheets.

  - name: int_hrrp_discharges_differences
    description: Each of those beside the figure that the report's own rows give.
    data_tests:
      - holds:
          name: report_follows_from_its_rows
          description: >
            The report's own rows do not give its count, or its ratio to six decimals. See the table `reconciliation`.
          arguments:
            condition: matches
          config: {severity: warn}

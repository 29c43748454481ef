version: 2

models:
  - name: stg_medical_evidence
    description: The input table `medical_evidence`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: medical_evidence_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: medical_evidence}
      - real_dates:
          name: medical_evidence_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: medical_evidence}
          config: {severity: warn}
      - holds:
          name: medical_evidence_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null
          config: {meta: {column: patient_id}}

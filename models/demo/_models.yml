version: 2

models:
  - name: demo_blood_cultures
    config:
      enabled: &is_demo "{{ (var('input_schema', '') == '') | as_bool }}"
    description: Infections, some followed ten days later by a second culture that the 21-day rule leaves out.

  - name: demo_cahps_surveys
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `cahps_surveys`.

  - name: demo_claim_conditions
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claim_conditions`.

  - name: demo_claim_diagnoses
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claim_diagnoses`.

  - name: demo_claim_lines
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claim_lines`.

  - name: demo_claim_occurrences
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claim_occurrences`.

  - name: demo_claim_procedures
    config: {enabled: *is_demo}
    description: Knee replacements, which are planned, and the transfusions that are also coded as procedures.

  - name: demo_claim_values
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claim_values`.

  - name: demo_claims
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `claims`.

  - name: demo_enrollment
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `enrollment`.

  - name: demo_facilities
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `facilities`.

  - name: demo_facility_directory
    config: {enabled: *is_demo}
    description: One facility in ten has an old number, which it billed under until 2015.

  - name: demo_facility_stays
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `facility_stays`.

  - name: demo_hospital_payments
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `hospital_payments`.

  - name: demo_hospital_results
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `hospital_results`.

  - name: demo_hospitals
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `hospitals`.

  - name: demo_infection_reports
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `infection_reports`.

  - name: demo_lab_results
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `lab_results`.

  - name: demo_measure_results
    config: {enabled: *is_demo}
    description: Synthetic values of the three star measures that no specification here defines.

  - name: demo_medical_evidence
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `medical_evidence`.

  - name: demo_nursing_home_stays
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `nursing_home_stays`.

  - name: demo_patients
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `patients`.

  - name: demo_screenings
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `screenings`.

  - name: demo_state_death_rates
    config: {enabled: *is_demo}
    description: Synthetic rates, unrelated to the deaths in the population.

  - name: demo_transplants
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `transplants`.

  - name: demo_vaccination_reports
    config: {enabled: *is_demo}
    description: Synthetic rows for the input table `vaccination_reports`.

version: 2

models:
  - name: stg_layouts__blood_cultures
    description: The input table `blood_cultures`, from the user's own rows, after CCLF's changes of id.
    data_tests:
      - holds:
          name: layout_blood_cultures_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments:
            condition: copies = 1
          config: {severity: warn, meta: {counts: row}}

  - name: stg_layouts__nursing_home_stays
    description: The input table `nursing_home_stays`, from the user's own rows, after CCLF's changes of id.
    data_tests:
      - holds:
          name: layout_nursing_home_stays_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments:
            condition: copies = 1
          config: {severity: warn, meta: {counts: row}}

  - name: stg_layouts__screenings
    description: The input table `screenings`, from the user's own rows, after CCLF's changes of id.
    data_tests:
      - holds:
          name: layout_screenings_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments:
            condition: copies = 1
          config: {severity: warn, meta: {counts: row}}

version: 2

models:
  - name: mips_attrition
    description: What became of every line with a trigger code.
    columns:
      - name: measure_id
        data_type: string
        description: The episode measure, such as `stone`.
      - name: year
        data_type: integer
        description: The year of the trigger date or, for a line that opens no episode, of its own.
      - name: stage
        data_type: string
        description: "`not_a_trigger`, `excluded` or `scored`."
      - name: reason
        data_type: string
        description: Why it is not scored.
      - name: lines
        data_type: bigint
        description: Clinicians' lines with a trigger code. Past the first stage, each is an episode.

  - name: mips_cost_scores
    description: >
      Each clinician's and group's mean ratio of observed to expected cost, times the national mean observed cost of
      the episodes attributed at the same level.
    columns:
      - name: year
        data_type: integer
        description: The year of the trigger date.
      - name: tin
        data_type: string
        description: The group's taxpayer identification number.
      - name: npi
        data_type: string
        description: The clinician. Null in a group's row.
      - name: measure_id
        data_type: string
        description: The episode measure, such as `stone`.
      - name: episodes
        data_type: bigint
        description: Attributed episodes that are not excluded.
      - name: observed_cost
        data_type: decimal(20, 2)
        description: Their mean observed cost.
      - name: expected_cost
        data_type: decimal(20, 2)
        description: Their mean expected cost.
      - name: cost_ratio
        data_type: decimal(20, 6)
        description: The mean of their ratios of observed to expected cost.
      - name: national_cost
        data_type: decimal(20, 2)
        description: >
          The mean observed cost of all episodes in the input that are attributed to clinicians or, in a group's row,
          to groups.
      - name: score
        data_type: decimal(20, 2)
        description: The ratio times the national cost, in dollars. Lower is cheaper.
      - name: uses_example_rules
        data_type: boolean
        description: >
          Whether the measure used example rules, which are not CMS's, for service assignment, exclusions or risk
          adjustment.
      - name: estimated_episodes
        data_type: bigint
        description: The episodes with a cost that is estimated, because a line had no price of its own.
    data_tests:
      - unique_key:
          name: mips_cost_scores_key_is_unique
          description: Two rows share one year, tin, npi, measure_id.
          arguments:
            key: [year, tin, npi, measure_id]
      - holds:
          name: cost_scores_are_not_negative
          description: A cost score is missing or negative.
          arguments:
            condition: coalesce(score >= 0, false)

  - name: mips_episode_clinicians
    config: {meta: {holds_patients: true}}
    description: The clinicians that each episode is attributed to.
    columns:
      - name: episode_id
        data_type: string
        description: "The episode: its measure, trigger claim and line."
      - name: tin
        data_type: string
        description: The group's taxpayer identification number.
      - name: npi
        data_type: string
        description: The clinician.
      - name: role
        data_type: string
        description: "`main` or `assistant`."

  - name: mips_episode_services
    config: {meta: {holds_patients: true}}
    description: Each episode's assigned services, and what assigned each.
    columns:
      - name: episode_id
        data_type: string
        description: "The episode: its measure, trigger claim and line."
      - name: claim_id
        data_type: string
        description: The claim.
      - name: line_number
        data_type: integer
        description: The line, or 0 for a whole inpatient, SNF or home health claim.
      - name: service_date
        data_type: date
        description: Its date, or that of the admission.
      - name: category
        data_type: string
        description: "`ed`, `op`, `ip_medical`, `ip_surgical`, `irf`, `dme`, `hh` or `snf`."
      - name: code
        data_type: string
        description: Its HCPCS code or MS-DRG.
      - name: diagnosis
        data_type: string
        description: The line's diagnosis, or the claim's principal one.
      - name: basis
        data_type: string
        description: "`trigger_stay`, `trigger_claim`, `during_stay`, `rule`, `inpatient_visit` or `snf`."
      - name: rule_id
        data_type: integer
        description: The service assignment rule, where that is the basis.
      - name: theme
        data_type: string
        description: The clinical theme.
      - name: amount
        data_type: decimal(18, 4)
        description: Standardized dollars, prorated for a SNF claim.
      - name: uses_example_rules
        data_type: boolean
        description: >
          Whether the measure used example rules, which are not CMS's, for service assignment, exclusions or risk
          adjustment.
      - name: is_estimated
        data_type: boolean
        description: Whether the amount is a share of its claim's, the line having none of its own.
    data_tests:
      - unique_key:
          name: mips_episode_services_key_is_unique
          description: Two rows share one episode_id, claim_id, line_number.
          arguments:
            key: [episode_id, claim_id, line_number]

  - name: mips_episodes
    config: {meta: {holds_patients: true}}
    description: Every episode, with its observed and expected cost or the first reason that it is excluded.
    columns:
      - name: episode_id
        data_type: string
        description: "The episode: its measure, trigger claim and line."
      - name: measure_id
        data_type: string
        description: The episode measure, such as `stone`.
      - name: year
        data_type: integer
        description: The year of the trigger date.
      - name: patient_id
        data_type: string
        description: The patient.
      - name: claim_id
        data_type: string
        description: The trigger claim.
      - name: sub_group
        data_type: string
        description: The sub-group.
      - name: trigger_date
        data_type: date
        description: The day of the procedure, or the admission of a relevant stay.
      - name: start_date
        data_type: date
        description: The window's first day.
      - name: end_date
        data_type: date
        description: Its last day.
      - name: drg
        data_type: string
        description: The MS-DRG of the trigger stay, if any.
      - name: observed_cost
        data_type: decimal(18, 4)
        description: The assigned services' standardized dollars.
      - name: expected_cost
        data_type: decimal(20, 6)
        description: Risk-adjusted dollars, winsorized and renormalized.
      - name: reason
        data_type: string
        description: >
          The first reason that it is excluded: one in the seed `reason_codes`, or the name of one of the measure's
          own exclusions.
      - name: uses_example_rules
        data_type: boolean
        description: >
          Whether the measure used example rules, which are not CMS's, for service assignment, exclusions or risk
          adjustment.
      - name: estimated_cost
        data_type: decimal(18, 4)
        description: The part of the observed cost that is estimated, for lines with no price of their own.
    data_tests:
      - unique_key:
          name: mips_episodes_key_is_unique
          description: Two rows share one episode_id.
          arguments:
            key: [episode_id]

  - name: mips_theme_costs
    description: >
      Each clinician's and group's cost per scored episode by clinical theme, beside that of all at the same level.
    columns:
      - name: year
        data_type: integer
        description: The year of the trigger date.
      - name: tin
        data_type: string
        description: The group's taxpayer identification number.
      - name: npi
        data_type: string
        description: The clinician. Null in a group's row.
      - name: measure_id
        data_type: string
        description: The episode measure, such as `stone`.
      - name: theme
        data_type: string
        description: The clinical theme.
      - name: episodes
        data_type: bigint
        description: Scored episodes with any cost in the theme.
      - name: cost_per_episode
        data_type: decimal(20, 2)
        description: The theme's dollars over all scored episodes.
      - name: national_cost_per_episode
        data_type: decimal(20, 2)
        description: The same for all clinicians or groups in the input.
      - name: uses_example_rules
        data_type: boolean
        description: >
          Whether the measure used example rules, which are not CMS's, for service assignment, exclusions or risk
          adjustment.
      - name: is_estimated
        data_type: boolean
        description: Whether some of its own dollars are estimated, for lines with no price.

version: 2

# Written by `medicare-quality fit`. Those in the repository were fitted on the synthetic demo.
seeds:
  - name: fitted_models
    description: Each model, the years and records it was fitted on, and any note on how the fit went.
    config:
      column_types:
        model: string
        year: integer
        first_year: integer
        last_year: integer
        is_fitted: boolean
        records: bigint
        events: bigint
        facilities: bigint
        note: string
        fingerprint: string
  - name: fitted_coefficients
    description: Each model's coefficients. The SRR has a set for each year; the other models have one set.
    config:
      column_types:
        model: string
        year: integer
        covariate: string
        coefficient: double
        standard_error: double
        status: string
        fingerprint: string
  - name: fitted_baselines
    description: The SMR's cumulative hazard by day, and the SHR's and STrR's daily rate by ESRD duration.
    config:
      column_types: {model: string, step: integer, baseline: double, fingerprint: string}
  - name: fitted_imputations
    description: The means that stand in for a missing BMI or comorbidity index, from groups of 11 patients or more.
    config:
      column_types: {variable: string, group_key: string, mean: double, patients: bigint, fingerprint: string}
  - name: fitted_state_rates
    description: The log of each state death rate used in the SMR's second stage, less the mean of those logs.
    config:
      column_types: {state: string, race: string, log_relative_rate: double, fingerprint: string}
  - name: fitted_provider_effects
    description: The SRR's facility and hospital effects, as log odds.
    config:
      column_types: {year: integer, provider_type: string, ccn: string, effect: double, fingerprint: string}
  - name: fitted_nulls
    description: The empirical null of each size group, and the overdispersion. The last group has no upper size.
    config:
      column_types:
        model: string
        year: integer
        size_group: integer
        upper_size: double
        location: double
        scale: double
        dispersion: double
        facilities: bigint
        is_fallback: boolean
        estimator: string
        fingerprint: string
  - name: fitted_intervals
    description: Each facility's p-value and 95% limits. These belong to the input even under a reference fit.
    config:
      column_types:
        measure_id: string
        year: integer
        ccn: string
        expected: double
        lower_limit: double
        upper_limit: double
        p_value: double
        is_null_fallback: boolean
        fingerprint: string

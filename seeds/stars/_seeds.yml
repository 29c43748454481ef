version: 2

seeds:
  - name: star_methods
    description: >
      The ranks and score scale of each star rating method. A blank `missing_score` means the period's mean score.
    config:
      meta: {key: [method]}
      column_types:
        method: string
        percentile_step: "decimal(3, 1)"
        score_scale: double
        max_score: double
        rank_groups: integer
        score_centre: integer
        missing_score: integer
        min_facilities: integer
  - name: star_measure_sets
    description: >
      Each set of measures and domains: its method, the years of care in which CMS's files were rated on it, how its
      cutoffs are set by default, and whether a user's own data is rated on it by default.
    config:
      meta: {key: [measure_set]}
      column_types: {measure_set: string, method: string, first_year: integer, last_year: integer}
  - name: star_measures
    description: The measures of each set, their domains, and whether each is scored by `rank` or `truncated_z`.
    config:
      meta: {key: [measure_set, measure_id]}
      column_types: {measure_set: string}
  - name: star_domains
    description: Each domain's weight, and whether a facility with only peritoneal dialysis is rated without it.
    config:
      meta: {key: [measure_set, domain]}
      column_types: {measure_set: string, weight: "decimal(9, 6)"}
  - name: star_measure_sources
    description: >
      Other measures that a star measure can come from. A measure's own value has preference 1, the lowest
      preference with a value is used, and sources that share a preference are pooled by patient-months.
    config:
      meta: {key: [measure_set, measure_id, source_id]}
      column_types: {measure_set: string, preference: integer}
  - name: star_shares
    description: The percent of a baseline's facilities that get each number of stars when the ratings are reset.
    config:
      meta: {key: [stars]}
      column_types: {pct: "decimal(9, 6)", stars: integer}
  - name: probit_scores
    description: The standard normal quantile of each percentile rank.
    config:
      meta: {key: [percentile]}
      column_types: {percentile: "decimal(4, 1)", probit: double}

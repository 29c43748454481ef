version: 2

# All but the likenesses are written by tools/fit_forecast.py. docs/forecast.md has the model.
seeds:
  - name: qip_forecast_likenesses
    description: >
      A measure that CMS's files do not print, the one that it is taken to move like, and whether it starts from that
      one's last result.
    config:
      meta: {key: [measure_id]}
  - name: qip_forecast_scales
    description: >
      The nation's centre and deviation of the square root of each rate's distance from its origin, in each fitted
      year. The deviation is negative where a greater distance is worse.
    config:
      meta: {key: [fitted_year, measure_id, is_event_rate]}
      column_types: {origin_rate: double, centre: double, deviation: double, fitted_year: integer}
  - name: qip_forecast_movements
    description: >
      Next year's standing or points as a line through last year's, by size. `persistence` is what is kept in each
      further year. `lasting_share` is assumed, and the rest is fitted.
    config:
      meta: {key: [movement, facility_size]}
      column_types:
        intercept: double
        slope: double
        spread: double
        national_mean: double
        national_spread: double
        correlation: double
        persistence: double
        lasting_share: double
        fitted_year: integer
        facilities: integer
  - name: qip_forecast_effects
    description: What last year's standing on another measure, or the count of lapses in reporting, adds to a movement.
    config:
      meta: {key: [movement, predictor]}
      column_types: {effect: double}
  - name: qip_forecast_residuals
    description: >
      Each movement's surprise at 25 equally likely levels, in spreads, and the same in another order for a baseline
      year that is not yet known.
    config:
      meta: {key: [movement, level]}
      column_types: {residual: double, other_residual: double, level: integer}
  - name: qip_forecast_draws
    description: The level of each measure in 200 synthetic draws, correlated as the measures' surprises were.
    config:
      meta: {key: [measure_id, draw]}
      column_types: {draw: integer, level: integer}

-- The user's own rows of `nursing_home_stays`, under each patient's current id, once each.
{{ combined_rows('nursing_home_stays') }}

-- The user's own rows of `blood_cultures`, under each patient's current id, once each.
{{ combined_rows('blood_cultures') }}

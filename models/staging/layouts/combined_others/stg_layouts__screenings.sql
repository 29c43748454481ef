-- The user's own rows of `screenings`, under each patient's current id, once each.
{{ combined_rows('screenings') }}

-- In which clinical theme is each clinician furthest above the norm?
{{ config(enabled=computes('mips')) }}

select
    year,
    measure_id,
    tin,
    npi,
    theme,
    cost_per_episode - national_cost_per_episode as excess_per_episode
from {{ ref('mips_theme_costs') }}
where npi is not null
qualify
    row_number() over (
        partition by year, measure_id, tin, npi order by cost_per_episode - national_cost_per_episode desc, theme asc
    ) = 1
order by excess_per_episode desc, npi asc

-- The clinicians that each episode is attributed to.
with clinicians as (

    select * from {{ ref('int_episode_clinicians') }}

)


select
    episode_id,
    tin,
    npi,
    role
from clinicians

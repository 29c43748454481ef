-- Final-action claims.
with versions as (

    select * from {{ ref('stg_claim_versions') }}

),

superseded as (

    select * from {{ ref('stg_superseded_claims') }}

)

select versions.*
from versions
left join superseded on versions.claim_id = superseded.claim_id
where superseded.claim_id is null

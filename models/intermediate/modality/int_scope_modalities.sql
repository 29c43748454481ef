-- The final modality of each claim, and of each month with several claims.
-- Measures Manual v1.0, 3.1.1, step 6.
{{ config(materialized='table') }}

with scopes as (

    select * from {{ ref('int_modality_scopes') }}

),

primary_modalities as (

    select * from {{ ref('int_primary_modalities') }}

),

lines as (

    select * from {{ ref('int_dialysis_lines') }}

),

conditions as (

    select * from {{ ref('stg_claim_conditions') }}

),


home_claims as (

    select distinct claim_id
    from conditions
    where condition_code in ('74', '75')

),


-- Every in-center code counts here, composite or not, and however many share a date.
hemodialysis_codes as (

    select
        claim_id,
        count(*) as codes
    from lines
    where modality = 'in_center_hd'
    group by claim_id

),


primary_claims as (

    select
        scopes.scope,
        scopes.scope_claim_id,
        home_claims.claim_id is not null as is_billed_at_home
    from scopes
    left join hemodialysis_codes on scopes.claim_id = hemodialysis_codes.claim_id
    left join home_claims on scopes.claim_id = home_claims.claim_id
    qualify rank() over (
        partition by scopes.scope, scopes.scope_claim_id order by hemodialysis_codes.codes desc nulls last
    ) = 1

),


settings as (

    select
        scope,
        scope_claim_id,
        bool_and(is_billed_at_home) as is_at_home
    from primary_claims
    group by scope, scope_claim_id

)


select
    settings.scope,
    settings.scope_claim_id,
    coalesce(primary_modalities.hd_sessions, 0) as hd_sessions,
    case
        when primary_modalities.modality = 'in_center_hd' and settings.is_at_home then 'home_hd'
        else coalesce(primary_modalities.modality, 'undetermined')
    end as modality
from settings
left join primary_modalities
    on settings.scope = primary_modalities.scope and settings.scope_claim_id = primary_modalities.scope_claim_id

-- The payment years to score.
with payment_years as (

    select * from {{ ref('qip_payment_years') }}

)


select *
from payment_years
where coalesce(payment_year = {{ year_var('payment_year') }}, true)

-- Each synthetic facility's years, with its size in each.
with months as (

    select * from {{ ref('demo_true_months') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


sizes as (

    select
        facility_number,
        cast(year(month) as integer) as year,
        count(*) as months,
        count_if(modality = 'in_center_hd') as in_center_months
    from months
    group by all

)


select
    facilities.*,
    sizes.year,
    sizes.months,
    sizes.in_center_months,
    concat(facilities.ccn, '-', sizes.year) as facility_year
from sizes
inner join facilities on sizes.facility_number = facilities.facility_number

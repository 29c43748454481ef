-- Each facility's counts month by month, for trends. Small counts are not suppressed.
select
    program,
    ccn,
    measure_id,
    month,
    cast(count_if(in_numerator) as bigint) as numerator,
    count(*) as denominator,
    {{ round_half_up('100 * count_if(in_numerator)', 'count(*)', 2) }} as rate
from {{ ref('esrd_patient_months') }}
where in_denominator
group by program, ccn, measure_id, month

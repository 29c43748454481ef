-- A denied line has no cost, and revenue center 0001 only totals the others.
insert into input.claim_lines by name
select
    * exclude (final_action, processing, allowed_amount, paid_amount, patient_amount),
    case
        when upper(processing) not in ('A', 'R', 'S') or ltrim(revenue_code, '0') = '1' then 0
        else coalesce(allowed_amount, paid_amount + coalesce(patient_amount, 0))
    end as standardized_amount
from layout_rows
where coalesce(upper(final_action), 'F') != 'N';

-- Each hospital's payments, estimated from CMS's IPPS impact file. Base operating payments are its transfer-adjusted
-- cases and case mix at the wage-adjusted standardized amount. The total adds the operating add-ons that the file
-- gives. 42 CFR 412.152 and 412.160, base operating DRG payment amount.
with cells as (

    select * from {{ ref('stg_published_values') }}

),

rates as (

    select * from {{ ref('ipps_rates') }}

),


printed as (

    select
        year as fiscal_year,
        ccn,
        {%- for field in [
            'cases', 'case_mix', 'wage_index', 'cost_of_living', 'quality_reduction', 'ehr_reduction',
            'teaching_factor', 'dsh_factor', 'outlier_factor', 'uncompensated_care', 'bills',
        ] %}
        max(case when field = '{{ field }}' then number_value end) as {{ field }},
        {%- endfor %}
        count(number_value) > 0 as has_figures
    from cells
    where kind = 'impact' and ccn is not null
    group by year, ccn

),


flagged as (

    select
        *,
        case when wage_index > 1 then '1A' else '1B' end as rate_table,
        case
            when coalesce(quality_reduction, 0) not in (0, 1) or coalesce(ehr_reduction, 0) not in (0, 1) then null
            when quality_reduction = 1 and ehr_reduction = 1 then 'both_reduced'
            when quality_reduction = 1 then 'quality_reduced'
            when ehr_reduction = 1 then 'ehr_reduced'
            else 'full_update'
        end as flagged_update,
        case when cost_of_living > 0 then cost_of_living else 1 end as living_factor,
        -- Only Alaska and Hawaii have an adjustment to lack.
        substr(ccn, 1, 2) in ('02', '12') and coalesce(cost_of_living, 0) <= 0 as lacks_cost_of_living
    from printed
    -- The other rows are notes under the table.
    where has_figures or length(ccn) = 6

),


rated as (

    select
        flagged.*,
        rates.fiscal_year as rates_year,
        rates.payment_update,
        cast(flagged.cases as double) * cast(flagged.case_mix as double)
        * cast(rates.labor * flagged.wage_index + rates.nonlabor * flagged.living_factor as double) as payments,
        coalesce(
            {{ excluded_place('flagged.ccn') }},
            case
                when not coalesce(
                    flagged.cases >= 0 and flagged.case_mix > 0 and flagged.wage_index > 0
                    and flagged.flagged_update is not null and rates.labor is not null
                    and length(flagged.ccn) = 6 and substr(flagged.ccn, 2, 1) between '0' and '9',
                    false
                ) then 'cannot_be_priced'
            end
        ) as reason
    from flagged
    left join rates
        on flagged.rate_table = rates.rate_table and rates.payment_update in (flagged.flagged_update, 'full_update')
    qualify row_number() over (
        partition by flagged.fiscal_year, flagged.ccn
        order by
            abs(rates.fiscal_year - flagged.fiscal_year) asc,
            rates.fiscal_year desc,
            rates.payment_update = 'full_update' asc
    ) = 1

),


priced as (

    select
        *,
        payments * (1 + coalesce(teaching_factor, 0) + coalesce(dsh_factor, 0)) * (1 + coalesce(outlier_factor, 0))
        + coalesce(uncompensated_care * bills, 0) as total
    from rated

)


select
    fiscal_year,
    ccn,
    case when reason is null then {{ to_places('payments', 2) }} end as base_operating_payments,
    case when reason is null then {{ to_places('total', 2) }} end as total_payments,
    reason is null as is_estimate,
    cases,
    case_mix,
    wage_index,
    {{ exact('living_factor') }} as cost_of_living,
    case when reason is null then rates_year end as rates_year,
    case when reason is null then payment_update end as payment_update,
    case
        when reason is null
            then nullif(concat_ws(
                '; ',
                case when rates_year != fiscal_year then concat('the rates of FY', rates_year) end,
                case when payment_update != flagged_update then 'the full update in place of a reduced one' end,
                case when lacks_cost_of_living then 'no cost-of-living adjustment' end
            ), '')
    end as assumed,
    reason
from priced

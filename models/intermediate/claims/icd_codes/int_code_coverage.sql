-- How many of each year's diagnoses and procedures are in no CCS category, and where the first of them is.
with claim_codes as (

    select * from {{ ref('int_claim_codes') }}

),

ccs_diagnoses as (

    select * from {{ ref('ccs_diagnoses') }}

),

ccs_procedures as (

    select * from {{ ref('ccs_procedures') }}

),


counted as (

    select
        kind,
        icd_version,
        code,
        source_file,
        cast(year(thru_date) as integer) as year,
        count(*) as uses,
        min(source_row) as source_row
    from claim_codes
    group by all

),


ccs as (

    select
        'diagnosis' as kind,
        icd_version,
        code_prefix
    from ccs_diagnoses
    union all
    select
        'procedure' as kind,
        icd_version,
        code_prefix
    from ccs_procedures

),


looked_up as (

    select
        counted.kind,
        counted.year,
        counted.uses,
        counted.source_file,
        counted.source_row,
        count(ccs.code_prefix) = 0 as is_unmapped
    from counted
    cross join range(1, 9) as lengths (n)
    left join ccs
        on
            counted.kind = ccs.kind
            and counted.icd_version = ccs.icd_version
            and substr(counted.code, 1, cast(lengths.n as integer)) = ccs.code_prefix
    group by
        counted.kind,
        counted.icd_version,
        counted.code,
        counted.year,
        counted.uses,
        counted.source_file,
        counted.source_row

)


select
    kind,
    year,
    cast(sum(uses) as bigint) as codes,
    cast(sum(case when is_unmapped then uses else 0 end) as bigint) as unmapped_codes,
    min(source_file) filter (where is_unmapped) as source_file,
    min_by(source_row, (source_file, source_row)) filter (where is_unmapped) as source_row
from looked_up
group by kind, year

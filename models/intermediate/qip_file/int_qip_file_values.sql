-- The cells of CMS's file, named by measure and field.
with cells as (

    select * from {{ ref('stg_qip_file_cells') }}

),

file_columns as (

    select * from {{ ref('qip_file_columns') }}

)


select
    cells.payment_year,
    cells.ccn,
    file_columns.measure_id,
    file_columns.field,
    cells.text_value,
    cells.number_value,
    cells.date_value
from cells
inner join file_columns on cells.payment_year = file_columns.payment_year and cells.header = file_columns.header

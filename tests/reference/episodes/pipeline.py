"""Sets the pipeline's result tables beside the reference's rows.

Both sides are compared as text, so that no cast can hide a difference in rounding.
"""

import csv

# Risk adjustment gives two reasons of its own, and only a rule names a theme.
COMPARABLE = {
    "reason": "case when reason not in ('outlier', 'no_expected_cost') then reason end",
    "theme": "case when basis = 'rule' then theme end",
}


def differences(output, table, expected, limit=20):
    """How many rows only one side has, and the first few. A repeated row is a difference."""
    with expected.open(encoding="utf-8", newline="") as file:
        names = next(csv.reader(file))
    columns = ", ".join(f"({COMPARABLE.get(name, name)})::varchar as {name}" for name in names)
    rows = output.rows(
        f"""with reference as (select * from read_csv(?, header = true, all_varchar = true)),
        pipeline as (select {columns} from {table})
        select count(*) over (), * from (
            select *, 'reference' from (from reference except all from pipeline)
            union all
            select *, 'pipeline' from (from pipeline except all from reference)
        ) order by all limit {limit}""",
        str(expected),
    )
    return (rows[0][0] if rows else 0), [f"{side}: {row}" for _, *row, side in rows]


def not_triggers(output):
    query = "select measure_id, year, reason, lines from mips_attrition where stage = ?"
    return {row[:3]: row[3] for row in output.rows(query, "not_a_trigger")}

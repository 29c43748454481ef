"""Makes one table of files that overlap, so that the models need not look for repeats each time."""

from medicare_quality.intake.tables import Table
from medicare_quality.warehouse import Connection, identifier, scalar


def has_repeats(connection: Connection, relation: str, table: Table) -> bool:
    """Hashes find the candidates, which `drop_repeats` then reads. Whole rows decide."""
    candidate = _candidate(table)
    repeated = f"select {candidate} from {relation} group by all having count(*) > 1"
    if table.name == "claim_lines":
        # The largest table by far. A claim's line numbers, as bits, need no group for each row.
        repeated = f"""select claim_id from {relation} group by claim_id
            having count(*) > bit_count(bit_or(1::bigint << abs(line_number % 63)))"""
    connection.execute(f"create or replace temp table repeated as {repeated}")
    query = f"""select 1 from {relation} where {candidate} in (from repeated)
        group by {_columns(table)} having count(*) > 1 limit 1"""
    return bool(scalar(connection, "select count(*) from repeated") and scalar(connection, query))


def drop_repeats(connection: Connection, relation: str, table: Table) -> int:
    """After `has_repeats`. The first by file and row is kept. Returns how many went."""
    query = f"""
        delete from {relation} where rowid in (
            select rowid from {relation} where {_candidate(table)} in (from repeated)
            qualify row_number() over (
                partition by {_columns(table)} order by source_file, source_row
            ) > 1
        )"""
    return int(scalar(connection, query))


def _columns(table: Table) -> str:
    return ", ".join(identifier(column.name) for column in table.columns)


def _candidate(table: Table) -> str:
    return "claim_id" if table.name == "claim_lines" else f"hash({_columns(table)})"

"""MIPS cost scores and their points, in the closing summary and in `explain`."""

from collections.abc import Iterator

from medicare_quality.console import counted
from medicare_quality.reports.formats import shown, text_table
from medicare_quality.reports.results import Results, Row
from medicare_quality.warehouse import Connection

# A year with no more points than this has each one in the summary.
_LISTED = 6
# Each step's title, table and columns.
_STEPS = (
    (
        "MIPS points",
        "mips_cost_points",
        "year measure_id npi points score next_point_score episodes case_minimum reason "
        "benchmark_source is_estimate",
    ),
    (
        "The score from claims is the ratio times the input's average cost",
        "mips_cost_scores",
        "year measure_id npi score cost_ratio national_cost observed_cost expected_cost episodes "
        "estimated_episodes uses_example_rules",
    ),
)


def episode_summary(connection: Connection) -> Iterator[str]:
    query = """
        select measure_id, year, count(*), count_if(reason is null), bool_or(uses_example_rules),
            count(*) filter (reason is null and estimated_cost > 0)
        from mips_episodes group by all order by all
    """
    rows = connection.execute(query).fetchall()
    if not rows:
        yield "MIPS: no episode was triggered. mips_attrition has any lines with a trigger code."
    for measure, year, episodes, scored, uses_examples, estimated in rows:
        yield (
            f"MIPS {measure}, {year}: {scored:,} of {counted(episodes, 'episode')} scored, against "
            "the norm of this input."
            + (" It uses example rules, not CMS's own." if uses_examples else "")
            + (f" Some costs of {estimated:,} are estimates." if estimated else "")
        )


def points_summary(connection: Connection) -> Iterator[str]:
    results = Results(connection)
    for year in results.query(
        """select measure_id, year, count(points) as scored, max(case_minimum) as minimum,
            count(points) filter (npi is null) as scored_groups,
            count(*) filter (npi is null) as groups, count(npi) as clinicians,
            count(*) filter (reason = 'too_few_episodes') as too_few,
            min(points) as lowest, max(points) as highest, max(benchmark_source) as source
        from mips_cost_points group by all order by 1, 2"""
    ):
        start = f"MIPS points, {year['measure_id']}, PY{year['year']}"
        if year["source"] is None:
            yield f"{start}: none, for want of benchmarks. Give them in mips_benchmarks."
            continue
        line = (
            f"{start}: {year['scored_groups']:,} of {counted(year['groups'], 'group')} and "
            f"{year['scored'] - year['scored_groups']:,} of "
            f"{counted(year['clinicians'], 'clinician')} scored"
        )
        line += " by your benchmarks" if year["source"] == "user" else ""
        if year["scored"] > _LISTED:
            line += f", from {year['lowest']} to {year['highest']} points"
        if year["too_few"]:
            line += f"; {year['too_few']:,} with under {year['minimum']} episodes"
        yield f"{line}."
        rest = "where measure_id = ? and year = ? and reason is null order by tin, npi nulls first"
        rows = results.rows("mips_cost_points", rest, year["measure_id"], year["year"])
        yield from map(_points, rows if len(rows) <= _LISTED else [])
        yield from (f"  {note}" for note in _notes(rows))


def _points(row: Row) -> str:
    who = f"TIN {row['tin']}" + (f", NPI {row['npi']}" if row["npi"] else "")
    kind = "estimated " if row["is_estimate"] else ""
    goal = row["next_point_score"]
    return f"  {who}: {shown(row['points'])} of 10 {kind}points for ${row['score']:,}." + (
        f" ${goal:,} earns the next whole point." if goal is not None else ""
    )


def _notes(rows: list[Row]) -> list[str]:
    """What the points from claims rest on, and how many do where it is not all."""
    grounds = [row["rests_on"].split("; ") for row in rows if row["points"] and row["rests_on"]]
    every = [ground for own in grounds for ground in own]
    named = [
        ground + (f" ({count:,} of them)" if (count := every.count(ground)) < len(grounds) else "")
        for ground in dict.fromkeys(every)
    ]
    start = "Points from claims are estimates. They set national benchmarks against a score with"
    return [f"{start}: {'; '.join(named)}."] if named else []


def explanation(results: Results, identifier: str, measure: str | None) -> list[str]:
    """A group with its clinicians, by its TIN, or one clinician by an NPI."""
    number = identifier.strip().replace("-", "").upper()
    where = "where (tin = ? or npi = ?) and measure_id = coalesce(?, measure_id)"
    sections = []
    for title, table, columns in _STEPS:
        rest = f"{where} order by year, measure_id, tin, npi nulls first"
        if rows := results.rows(table, rest, number.zfill(9), number, measure):
            names = [name for name in ("tin", *columns.split()) if name in rows[0]]
            sections += [
                text_table(title, rows, names),
                *(_notes(rows) if "points" in names else []),
            ]
    return sections

"""What `explain` and the closing summary say of a hospital's own readmissions report."""

from collections.abc import Iterator

from medicare_quality.console import counted
from medicare_quality.reports.formats import shown, text_table
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import Connection

# Each step's title, table and columns, and the rows that it keeps to unless one measure is asked.
_STEPS = (
    (
        "HRRP ratios, recomputed from the report's discharges",
        "hrrp_recomputed_ratios",
        "discharges readmissions predicted_rate expected_rate excess_ratio published_ratio "
        "matches reason",
        "true",
    ),
    (
        "Risk factors, by the points that they add to the expected rate",
        "hrrp_risk_factors",
        "rate_contribution prevalence mean_value coefficient risk_factor",
        "position <= 3",
    ),
    (
        "When and where patients were readmitted",
        "hrrp_readmissions",
        "breakdown category readmissions share",
        "breakdown in ('days', 'place')",
    ),
)
_DUAL = (
    "fiscal_year dual_proportion dual_stays stays peer_group lower_limit upper_limit "
    "stays_to_lower_group stays_to_higher_group limits_source reason"
)


def explained(results: Results, ccn: str, measure: str | None) -> list[str]:
    sections = []
    for title, table, columns, fewer in _STEPS:
        where = f"where ccn = ? and coalesce(measure_id = ?, {fewer}) order by all"
        rows = results.rows(table, where, ccn, measure)
        for row in rows:
            row |= {name: shown(row[name], 6) for name in row if name.endswith("_ratio")}
        sections.append(text_table(title, rows, ["fiscal_year", "measure_id", *columns.split()]))
    if not measure:
        rows = results.rows("hrrp_dual_shares", "where ccn = ? order by all", ccn)
        sections.append(text_table("Dual-eligible share", rows, _DUAL.split()))
    return list(filter(None, sections))


def summary(connection: Connection) -> Iterator[str]:
    query = """select fiscal_year, count(excess_ratio), sum(discharges), count(distinct ccn)
        from hrrp_recomputed_ratios group by all order by all"""
    for year, ratios, discharges, hospitals in connection.execute(query).fetchall():
        yield (
            f"HRRP reports, FY{year}: {counted(ratios, 'ratio')} recomputed from "
            f"{counted(discharges, 'discharge')} at {counted(hospitals, 'hospital')}."
        )

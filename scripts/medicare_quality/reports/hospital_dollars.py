"""What hospitals' dollars rest on, for the closing summary, explain and what-if."""

from collections.abc import Iterator

from medicare_quality.console import counted
from medicare_quality.reports.formats import dollars, words
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import Connection, column_types

_LEFT_OUT = (
    "Estimated total payments leave out capital, new-technology, low-volume and hospital-specific "
    "payments, so HAC's dollars are low."
)


def estimates(connection: Connection) -> Iterator[str]:
    query = """
        select fiscal_year, count(*), count(base_operating_payments), sum(base_operating_payments),
            histogram(assumed), histogram(reason)
        from hospital_payment_estimates group by fiscal_year order by fiscal_year
    """
    years = connection.execute(query).fetchall()
    for year, hospitals, priced, payments, assumed, reasons in years:
        yield (
            f"Impact file FY{year}: {counted(hospitals, 'hospital')}, {priced:,} with estimated "
            f"base operating payments{f', {dollars(payments)} in all' if priced else ''}."
        )
        for what, count in sorted((assumed or {}).items()):
            yield f"  For {count:,} the estimate assumes {what}."
        if reasons:
            counts = (f"{words(reason)} {count:,}" for reason, count in sorted(reasons.items()))
            yield f"  No estimate: {', '.join(counts)}."
    if years and "hospital_impacts" not in Results(connection).tables:
        yield (
            "  Each is in hospital_payment_estimates. Add CMS's VBP, readmissions or HAC files, "
            "or hospital_results, for each program's dollars."
        )


def impacts(connection: Connection) -> Iterator[str]:
    query = """
        select fiscal_year, count(*), count(known_impact), sum(known_impact), bool_or(is_estimate),
            histogram(estimate_year), bool_or(is_total_estimate and hac_impact != 0),
            histogram(unknown_programs)
        from hospital_impacts group by fiscal_year having count(known_impact) > 0 order by 1
    """
    rows = connection.execute(query).fetchall()
    for year, hospitals, known, net, is_estimate, sources, _, unknown in rows:
        yield (
            f"Hospital dollars FY{year}: known for {known:,} of {counted(hospitals, 'hospital')}, "
            f"net {round(net):+,}{', estimated' if is_estimate else ''}."
        )
        for source, count in sorted((sources or {}).items()):
            yield f"  For {count:,} the payments are FY{source}'s, estimated from its impact file."
        if unknown:
            counts = (
                f"{_programs(names)} for {count:,}" for names, count in sorted(unknown.items())
            )
            yield f"  That leaves out what is not known: {'; '.join(counts)}."
    if any(row[6] for row in rows):
        yield f"  {_LEFT_OUT}"


def _programs(names: str) -> str:
    return " and ".join(names.upper().split())


def notes(results: Results, ccn: str, year: int | None = None) -> list[str]:
    """An earlier release's warehouse has none."""
    if "hospital_impacts" not in results.tables:
        return []
    if "estimate_year" not in column_types(results.connection, "hospital_impacts"):
        return []
    where = "where ccn = ? and fiscal_year = coalesce(?, fiscal_year) order by fiscal_year"
    lines, rows = [], results.rows("hospital_impacts", where, ccn, year)
    for row in rows:
        start, source = f"FY{row['fiscal_year']}:", row["estimate_year"]
        for estimate in results.rows("hospital_payment_estimates", where, ccn, source or 0):
            kinds = " and ".join(kind for kind in ("base", "total") if row[f"is_{kind}_estimate"])
            assumed = f" They assume {estimate['assumed']}." if estimate["assumed"] else ""
            lines.append(
                f"{start} the {kinds} payments are estimates of FY{source}'s, from CMS's impact "
                f"file.{assumed}"
            )
        if row["unknown_programs"] and row["known_impact"] is not None:
            lines.append(
                f"{start} the dollars of {_programs(row['unknown_programs'])} are not known, so "
                "there is no combined impact. The known impact leaves them out."
            )
    if any(row["is_total_estimate"] and row["hac_impact"] is not None for row in rows):
        lines.append(_LEFT_OUT)
    return lines

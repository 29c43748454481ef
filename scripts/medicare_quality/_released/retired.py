"""Names of release 0.1.0 that the package itself no longer uses."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from medicare_quality.engines.duckdb_engine import store_models as store_models
from medicare_quality.findings import raise_errors
from medicare_quality.intake.claim_layouts import layout_of, layout_parts
from medicare_quality.intake.layout_models import mapped, relation_of
from medicare_quality.project import gate_files, project_root, skip_parsing
from medicare_quality.reports.diagnostics import diagnostics
from medicare_quality.reports.overview import Overviews
from medicare_quality.reports.providers import Provider
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import Connection

READY_FOLDER = ".medicare-quality-ready"
ROWS = "layout_rows"
IS_SPREADSHEET_DAY = "bool_or(try_cast(cell as double) between 29000 and 73050)"


def cached_parse(project: Path, settings: Sequence[str]) -> nullcontext[None]:
    """Whole builds are now recorded, which leaves no parse to keep."""
    return nullcontext()


def drop_models(project: Path, patterns: Iterable[str]) -> None:
    skip_parsing(project, (f"**/{pattern}" for pattern in patterns))


def drop_gates(project: Path, tables: Iterable[str]) -> None:
    skip_parsing(project, gate_files(tables))


def convert(connection: Connection, part: str) -> list[str]:
    with mapped(connection, layout_parts(project_root()).values(), [layout_of(part)]) as findings:
        connection.execute(f"insert into {relation_of(part)} by name from {ROWS}")
    raise_errors(findings)
    connection.execute(f"drop table {ROWS}")
    return [finding.message for finding in findings]


def overview(results: Results, providers: Mapping[str, list[Provider]]) -> dict[str, Any]:
    """What overview.html and diagnostics.html are filled from, with the figures that they lost."""
    everyone = [provider for found in providers.values() for provider in found]
    near = results.rows(
        "qip_next_bands",
        "where points_to_next_band <= 1 or points_to_spare < 1 "
        "order by payment_year desc, points_to_next_band, ccn",
    )
    return {
        **diagnostics(results),
        **Overviews(results, everyone).of(None),
        **{"root": "", "near": near[:25], "near_count": len(near)},
        "facilities": {provider.id: provider for provider in providers["facility"]},
    }

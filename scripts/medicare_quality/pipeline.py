"""A whole run: read the input, build the models, and publish the results."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

from medicare_quality import __version__, dbt_process
from medicare_quality.console import progress
from medicare_quality.errors import InputError
from medicare_quality.export import export_result
from medicare_quality.gates import enforce_gates
from medicare_quality.intake.loader import Intake, load_inputs
from medicare_quality.intake.tables import INPUT_SCHEMA, input_tables
from medicare_quality.options import Options, Population
from medicare_quality.output import building, publish
from medicare_quality.plan import make_plan
from medicare_quality.project import read_seed, scratch_project
from medicare_quality.summary import summarize
from medicare_quality.warehouse import WAREHOUSE_FILE, connect


def run(source: Sequence[Path] | Population, output: Path, options: Options) -> str:
    """Compute from the user's files or a synthetic population. Returns the closing summary."""
    _check_year(options.year)
    is_demo = isinstance(source, Population)
    with building(output) as folder, scratch_project(with_demo=is_demo) as project:
        warehouse = folder / WAREHOUSE_FILE
        variables: Mapping[str, object]
        if isinstance(source, Population):
            intake, variables = Intake(), source.variables()
            plan = make_plan(input_tables(), options.programs)
        else:
            intake = load_inputs(warehouse, source, options.year)
            variables = {"input_schema": INPUT_SCHEMA}
            plan = make_plan(intake.rows, options.programs)
        variables = {**variables, **options.variables(), "compute_measures": plan.computes_measures}

        progress(f"Building {', '.join(plan.programs)}")
        results = dbt_process.build(project, folder, variables, plan.selectors)
        warnings = intake.warnings + enforce_gates(results, warehouse)

        tables = [
            result.name
            for result in results
            if result.kind == "model"
            and result.path.startswith("models/marts/")
            and not result.meta.get("holds_patients")
        ]
        with connect(warehouse, read_only=True) as connection:
            for table in tables:
                export_result(connection, table, folder / "results" / f"{table}.csv")
            summary = summarize(connection, tables, plan, warnings, is_synthetic=is_demo)
        record = {
            "versions": {
                "medicare-quality": __version__,
                **{name: version(name) for name in ("dbt-core", "dbt-duckdb", "duckdb")},
            },
            "options": asdict(options),
            "synthetic_population": asdict(source) if isinstance(source, Population) else None,
            "inputs": intake.files,
            "programs": plan.programs,
            "left_out": plan.left_out,
            "warnings": warnings,
        }
        publish(folder, output, record)
    return f"{summary}\nResults are in {output}: results/*.csv and {WAREHOUSE_FILE}"


def _check_year(year: int | None) -> None:
    known = [row["payment_year"] for row in read_seed("rules/qip_payment_years.csv")]
    if year is not None and str(year) not in known:
        raise InputError(
            f"--year {year}: there are no rules for this payment year. Known: {', '.join(known)}."
        )

"""A whole run: read the input, build the models around the fit, and publish the results."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

from medicare_quality import __version__, dbt_process
from medicare_quality.console import progress
from medicare_quality.dbt_process import NodeResult
from medicare_quality.export import export_result
from medicare_quality.fitting.fit import fit
from medicare_quality.gates import enforce_gates
from medicare_quality.intake.loader import Intake, file_record, load_inputs
from medicare_quality.intake.tables import INPUT_SCHEMA, input_tables
from medicare_quality.options import Options, Population
from medicare_quality.output import building, publish
from medicare_quality.plan import CLAIM_KINDS, Plan, make_plan
from medicare_quality.project import drop_models, scratch_project
from medicare_quality.summary import summarize
from medicare_quality.user_seeds import replace_seeds, use_reference_fits
from medicare_quality.warehouse import WAREHOUSE_FILE, connect


def run(source: Sequence[Path] | Population, output: Path, options: Options) -> str:
    """Compute from the user's files or a synthetic population. Returns the closing summary."""
    is_demo = isinstance(source, Population)
    with building(output) as folder, scratch_project(with_demo=is_demo) as project:
        warehouse = folder / WAREHOUSE_FILE
        seeds = replace_seeds(project, options.seeds) if options.seeds else []
        references = use_reference_fits(project, options.fitted)
        seeds += [path for files in references.values() for path in files]
        if isinstance(source, Population):
            intake, variables = Intake(), source.variables()
            plan = make_plan([*input_tables(), *CLAIM_KINDS], options.programs)
        else:
            intake = load_inputs(warehouse, source, options.year, project)
            variables = {"input_schema": INPUT_SCHEMA}
            plan = make_plan(intake.contents, options.programs)

        drop_models(project, plan.unused_files)
        variables |= options.variables() | plan.variables()
        variables |= {"reference_fit": "ratios" in references}
        variables |= {"reference_stars": "stars" in references}
        results, warnings = _build(project, folder, variables, plan, options)
        warnings = intake.warnings + warnings
        tables = [result.name for result in results if result.is_provider_table]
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
            "inputs": intake.files + [file_record(path, path.stem) for path in seeds],
            "programs": plan.programs,
            "left_out": plan.left_out,
            "warnings": warnings,
        }
        publish(folder, output, record)
    return f"{summary}\nResults are in {output}: results/*.csv and {WAREHOUSE_FILE}"


def _build(
    project: Path, folder: Path, variables: Mapping[str, object], plan: Plan, options: Options
) -> tuple[list[NodeResult], list[str]]:
    """One call to dbt or, where there is a fit, one on each side of it."""
    warehouse = folder / WAREHOUSE_FILE
    progress(f"Building {', '.join(plan.programs)}")
    results = dbt_process.build(project, folder, variables, plan.selectors, plan.after_fit)
    warnings = enforce_gates(results, warehouse)
    if plan.after_fit:
        fit(warehouse, folder / "fitted", options.null_estimator)
        progress("Building the results")
        selectors = [f"{part},{after}" for part in plan.selectors for after in plan.after_fit]
        later = dbt_process.build(project, folder, variables, selectors)
        results, warnings = results + later, warnings + enforce_gates(later, warehouse)
    return results, warnings

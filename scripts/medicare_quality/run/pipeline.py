"""A whole run: read the input, build the models around the fit, and publish the results."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from dataclasses import asdict
from functools import partial
from importlib.metadata import version
from pathlib import Path

from medicare_quality import __version__
from medicare_quality.console import progress
from medicare_quality.engines.choice import started
from medicare_quality.engines.dbt_process import DbtProcess, NodeResult
from medicare_quality.engines.protocols import Engine
from medicare_quality.errors import InputError
from medicare_quality.findings import Finding, store_findings
from medicare_quality.fitting.fit import fit
from medicare_quality.intake.loader import Intake, file_record, load_inputs
from medicare_quality.intake.tables import input_tables
from medicare_quality.intake.user_seeds import replace_seeds, use_reference_fits
from medicare_quality.output import building, publish
from medicare_quality.project import gate_files, read_seed, scratch_project, skip_parsing
from medicare_quality.reports.export import export_result, export_rules
from medicare_quality.reports.input_gaps import gap_findings
from medicare_quality.reports.organizations import UnknownOrganizationError
from medicare_quality.reports.pages import write_reports
from medicare_quality.reports.results import Results
from medicare_quality.reports.summary import summarize
from medicare_quality.run.gates import enforce_gates
from medicare_quality.run.options import Options, Population
from medicare_quality.run.plan import CLAIM_KINDS, REPORT_TABLES, Plan, make_plan, staging_models
from medicare_quality.run.stopwatch import Stopwatch
from medicare_quality.warehouse import (
    WAREHOUSE_FILE,
    Connection,
    connect,
    refuse_if_open,
    table_names,
)

_WORKLIST = "esrd_worklist"
_LIBRARIES = {
    "duckdb": ("dbt-core", "dbt-duckdb", "duckdb"),
    "spark": ("dbt-core", "dbt-spark", "pyspark", "duckdb"),
}


def run(source: Sequence[Path] | Population, output: Path, options: Options) -> str:
    """Compute from the user's files or a synthetic population. Returns the closing summary."""
    is_demo, clock = isinstance(source, Population), Stopwatch()
    with ExitStack() as stack:
        folder = stack.enter_context(building(output))
        dbt = stack.enter_context(closing(DbtProcess(folder)))
        if options.target == "duckdb":
            dbt.warm_up()
        project = stack.enter_context(scratch_project(with_demo=is_demo))
        refuse_if_open(output / WAREHOUSE_FILE)
        warehouse = folder / WAREHOUSE_FILE
        seeds = replace_seeds(project, options.seeds) if options.seeds else []
        references = use_reference_fits(project, options.fitted)
        seeds += [path for files in references.values() for path in files]
        if isinstance(source, Population):
            intake = Intake()
            plan = make_plan({*input_tables(), *CLAIM_KINDS} - {*REPORT_TABLES}, options.programs)
        else:
            with clock.step("reading the input"):
                may_stay = options.target == "duckdb" and not options.copy_input
                intake = load_inputs(warehouse, source, options.year, project, may_stay=may_stay)
            skip_parsing(project, gate_files(intake.absent_tables))
            plan = make_plan(intake.contents, options.programs)

        if "qip" in plan.programs and options.year:
            _require_qip_rules(options.year, intake, project)
        if options.forecast:
            plan = plan.with_forecast()
            _require_qip_rules(options.forecast, intake, project, "--forecast")
        skip_parsing(project, plan.unused_files)
        variables = options.variables() | plan.variables()
        variables |= {"reference_fit": "ratios" in references}
        variables |= {"reference_stars": "stars" in references, "allow_demo_fit": bool(references)}
        if "mips" in plan.parts and intake.layouts - {"usrds"}:
            variables["unstandardized_costs"] = True
        if intake.plain_columns:
            variables["plain_columns"] = intake.plain_columns
        staged = [] if options.programs else staging_models(intake.rows)
        with started(options.target, warehouse, dbt=dbt) as engine:
            if isinstance(source, Population):
                variables |= source.variables()
            else:
                schema = engine.take_input(intake.rows)
                variables |= {"input_schema": schema, "input_is_clean": True}
            build = partial(engine.build, project, variables)
            nodes, findings = _build(engine, build, folder, plan, staged, options, clock)
            engine.leave_results(nodes)
        findings = intake.findings + findings
        tables = [node.name for node in nodes if node.is_provider_table]
        with clock.step("results and reports"), connect(warehouse) as connection:
            findings += gap_findings(connection, tables)
            warnings = list(map(str, findings))
            store_findings(connection, findings)
            unknown_name = None
            try:
                _write_files(connection, tables, folder, is_demo, options.organization)
            except UnknownOrganizationError as error:
                unknown_name = error
            where = f"Start at {output / 'reports/index.html'}\nResults are in {output}"
            summary = summarize(
                connection,
                tables,
                plan,
                warnings,
                is_synthetic=is_demo,
                notes=intake.notes,
                where=where,
            )
        record = {
            "versions": {
                "medicare-quality": __version__,
                **{name: version(name) for name in _LIBRARIES[options.target]},
            },
            "options": asdict(options),
            "synthetic_population": asdict(source) if isinstance(source, Population) else None,
            "inputs": intake.files + [file_record(path, path.stem) for path in seeds],
            "years": intake.years,
            "passed_over": intake.passed_over,
            "programs": plan.programs,
            "left_out": plan.left_out,
            "warnings": warnings,
            "seconds": {"steps": clock.seconds, "nodes": {n.name: n.seconds for n in nodes}},
        }
        publish(folder, output, record)
    if unknown_name:
        raise InputError(
            f"{unknown_name}\nThe results are in {output}, without pages or a workbook. Add those "
            f'with: medicare-quality report --output "{output}" --organization NAME'
        )
    return summary


def _require_qip_rules(year: int, intake: Intake, project: Path, flag: str = "--year") -> None:
    shipped = {int(row["payment_year"]) for row in read_seed("qip_payment_years", project)}
    last = int(read_seed("qip_year_limits", project)[0]["last_payment_year"])
    shipped |= set(range(max(shipped), last + 1))
    if year not in shipped | intake.own_qip_years:
        raise InputError(
            f"{flag}: there are no rules for PY{year} of the QIP, only for PY{min(shipped)} to "
            f"PY{max(shipped)}. Add them with a qip_rules file."
        )


def _build(
    engine: Engine,
    build: Callable[..., list[NodeResult]],
    folder: Path,
    plan: Plan,
    staged: Sequence[str],
    options: Options,
    clock: Stopwatch,
) -> tuple[list[NodeResult], list[Finding]]:
    """One call to dbt or, where there is a fit, one on each side of it."""
    progress(f"Building {', '.join(plan.programs) or 'the staging tables'}")
    selectors = [*plan.selectors, *staged, "reason_codes"]
    with clock.step("dbt"):
        nodes = build(selectors, plan.after_fit)
    findings = enforce_gates(nodes, engine)
    if plan.after_fit:
        engine.expect_build()
        with clock.step("fitting"), engine.opened() as database:
            fit(database, plan.fitted_parts, folder / "fitted", options.null_estimator, hold=True)
        progress("Building the results")
        with clock.step("dbt, after the fit"):
            later = build(plan.after_fit)
        nodes, findings = nodes + later, findings + enforce_gates(later, engine)
        with engine.opened() as database:
            database.let_go()
    return nodes, findings


def _write_files(
    connection: Connection, tables: Sequence[str], folder: Path, is_demo: bool, only: str | None
) -> None:
    progress("Writing the results and reports")
    results = Results(connection)
    export_rules(results, folder)
    with connection.cursor() as cursor, ThreadPoolExecutor(1) as pool:
        exported = pool.submit(_export_tables, cursor, tables, folder)
        try:
            write_reports(results, folder, is_synthetic=is_demo, organization=only)
        finally:
            exported.result()


def _export_tables(connection: Connection, tables: Sequence[str], folder: Path) -> None:
    for table in tables:
        export_result(connection, table, folder / "results" / f"{table}.csv")
    if _WORKLIST in table_names(connection):
        path = folder / "patient_data" / "worklist.csv"
        export_result(connection, _WORKLIST, path, "priority nulls last, columns(*)")
        path.chmod(0o600)

"""Reads an input and reports all of its problems, without computing a score."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from medicare_quality.console import counted, progress
from medicare_quality.engines.duckdb_engine import DuckEngine
from medicare_quality.intake.loader import load_inputs
from medicare_quality.intake.tables import INPUT_SCHEMA
from medicare_quality.project import gate_files, scratch_project, skip_parsing
from medicare_quality.run.gates import gate_findings
from medicare_quality.run.plan import Plan, staging_models, supported_programs
from medicare_quality.warehouse import WAREHOUSE_FILE

_GATES_SEEDS = ("path:seeds/dialysis", "path:seeds/qip", "path:seeds/hospitals")


def check(inputs: Sequence[Path], year: int | None) -> tuple[str, bool]:
    """The report, and whether the input is free of errors."""
    with (
        TemporaryDirectory(prefix="medicare-quality-") as name,
        scratch_project(with_demo=False) as project,
    ):
        warehouse = Path(name) / WAREHOUSE_FILE
        intake = load_inputs(warehouse, inputs, year, project, keep_going=True)
        findings = intake.findings
        if intake.rows:
            progress("Checking")
            # Some gates on the input look rows up in this part's code tables.
            staging = Plan((), {}, frozenset(["mips"]))
            skip_parsing(project, [*staging.unused_files, *gate_files(intake.absent_tables)])
            variables = staging.variables() | {"input_schema": INPUT_SCHEMA, "gates_stop": False}
            variables["input_is_clean"] = True
            selected = [*staging_models(intake.rows), *_GATES_SEEDS]
            engine = DuckEngine(warehouse)
            findings += gate_findings(engine.build(project, variables, selected), engine)

    errors = [finding for finding in findings if finding.is_error]
    warnings = [finding for finding in findings if not finding.is_error]
    programs, left_out = supported_programs(intake.contents, ())
    programs += ("hospitals' payment estimates",) if "published_impact" in intake.contents else ()
    lines = [
        *(f"{table}: {counted(rows, 'row')}" for table, rows in intake.rows.items()),
        *intake.notes,
        *(f"Error: {finding}" for finding in errors),
        *(f"Warning: {finding}" for finding in warnings),
        *(f"Cannot run {program}: {why}." for program, why in left_out.items()),
        f"Can run{' once mended' if errors else ''}: {', '.join(programs) or 'none'}.",
        f"{counted(len(errors), 'error')} and {counted(len(warnings), 'warning')}.",
    ]
    return "\n".join(lines), bool(intake.rows) and not errors

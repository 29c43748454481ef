"""The medicare-quality command."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

import duckdb

from medicare_quality import __version__
from medicare_quality.cli import arguments
from medicare_quality.console import progress, show
from medicare_quality.engines.choice import started
from medicare_quality.errors import InputError, RunError
from medicare_quality.fitting.fit import built_parts, fit
from medicare_quality.fitting.store import describe_seeds
from medicare_quality.output import refuse_open_files
from medicare_quality.reports.explain import explain
from medicare_quality.reports.pages import redraw
from medicare_quality.reports.summary import fit_notes
from medicare_quality.reports.what_if import what_if
from medicare_quality.resources import limited_to
from medicare_quality.run.benchmark import benchmark
from medicare_quality.run.check import check
from medicare_quality.run.generate import generate
from medicare_quality.run.pipeline import run
from medicare_quality.warehouse import WAREHOUSE_FILE


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    given = parser.parse_args(argv)
    if getattr(given, "threshold_year", None) and given.thresholds != "derived":
        parser.error("--threshold-year needs --thresholds derived")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # Windows sends no SIGTERM. Its Ctrl-Break would end the run with no clearing up.
    signal.signal(getattr(signal, "SIGBREAK", signal.SIGTERM), signal.default_int_handler)
    try:
        with limited_to(arguments.resources_of(given)):
            show(given.command(given))
    except RunError as error:
        progress(f"error: {error}")
        return error.exit_status
    except duckdb.OutOfMemoryException:
        progress("error: out of memory. Raise --memory-limit, or lower --threads.")
        return 1
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        progress(f"error: {error}")
        return 1
    except KeyboardInterrupt:
        progress("Interrupted.")
        return 1
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="medicare-quality",
        description="Compute Medicare's pay-for-performance scores, and check CMS's.",
        epilog="Exit status: 0 done, 2 bad input or usage, 1 anything else.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    demo = commands.add_parser("demo", help="run everything on a synthetic population")
    demo.add_argument(
        "--output",
        type=Path,
        default=Path("medicare-quality-demo"),
        metavar="DIR",
        help="where the results go (default: %(default)s)",
    )
    arguments.add_population(demo)
    arguments.add_options(demo)
    demo.set_defaults(
        command=lambda given: run(
            arguments.population_of(given), given.output, arguments.options_of(given)
        )
    )

    files = commands.add_parser("generate", help="write a synthetic population as input files")
    files.add_argument("folder", type=Path, metavar="DIR", help="where the files go")
    files.add_argument("--format", choices=("csv", "parquet"), default="csv", help="default: csv")
    arguments.add_population(files)
    files.set_defaults(
        command=lambda given: generate(given.folder, arguments.population_of(given), given.format)
    )

    checking = commands.add_parser("check", help="report all of an input's problems")
    checking.add_argument("inputs", type=Path, nargs="+", metavar="INPUT", help="a file or folder")
    checking.add_argument("--year", type=arguments.year, help="that of files that state none")
    checking.set_defaults(command=_check)

    computing = argparse.ArgumentParser(add_help=False)
    computing.add_argument("inputs", type=Path, nargs="+", metavar="INPUT", help="a file or folder")
    computing.add_argument(
        "--output", type=Path, required=True, metavar="DIR", help="where the results go"
    )
    arguments.add_options(computing)
    compute = commands.add_parser(
        "run", parents=[computing], help="compute all that the input supports"
    )
    compute.set_defaults(
        command=lambda given: run(given.inputs, given.output, arguments.options_of(given))
    )
    timed = commands.add_parser(
        "benchmark", parents=[computing], help="run, and report the time and memory taken"
    )
    timed.set_defaults(
        command=lambda given: benchmark(given.inputs, given.output, arguments.options_of(given))
    )

    fitting = commands.add_parser("fit", help="fit the risk models in a warehouse that dbt built")
    fitting.add_argument(
        "--warehouse",
        type=Path,
        default=Path(os.environ.get("MEDICARE_QUALITY_WAREHOUSE", WAREHOUSE_FILE)),
        metavar="FILE",
        help="default: %(default)s",
    )
    fitting.add_argument(
        "--output",
        type=Path,
        default=Path("seeds/fitted"),
        metavar="DIR",
        help="where the seeds go (default: %(default)s)",
    )
    fitting.add_argument(
        "--schema", metavar="NAME", help="where the models are, if not the default"
    )
    arguments.add_fit_options(fitting)
    fitting.set_defaults(command=_fit)
    for command in (demo, files, checking, compute, timed, fitting):
        arguments.add_resources(command)
    _add_readers(commands)
    return parser


def _add_readers(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """The commands that work on a finished run."""
    stored = argparse.ArgumentParser(add_help=False)
    stored.add_argument(
        "--output", type=Path, default=Path(), metavar="DIR", help="the run's folder (default: .)"
    )

    report = commands.add_parser("report", parents=[stored], help="redraw a run's pages")
    arguments.add_organization(report)
    report.set_defaults(command=lambda given: redraw(given.output, given.organization))

    path = commands.add_parser("explain", parents=[stored], help="trace a payment to its rates")
    path.add_argument("ccn", metavar="CCN", help="or, for MIPS, a TIN or an NPI")
    path.add_argument("--measure", metavar="ID", help="show this measure and its attrition")
    path.add_argument("--patient", metavar="ID", help="show this patient's months")
    path.set_defaults(
        command=lambda given: explain(given.output, given.ccn, given.measure, given.patient)
    )

    trial = commands.add_parser("what-if", parents=[stored], help="rescore with other rates")
    trial.add_argument("ccn", metavar="CCN")
    trial.add_argument(
        "--set",
        type=arguments.setting,
        action="append",
        required=True,
        metavar="MEASURE=RATE",
        help="may be repeated",
    )
    trial.add_argument("--year", type=arguments.year, help="payment year (default: the latest)")
    trial.set_defaults(
        command=lambda given: what_if(given.output, given.ccn, dict(given.set), given.year)
    )


def _check(given: argparse.Namespace) -> str:
    report, is_usable = check(given.inputs, given.year)
    if not is_usable:
        show(report)
        raise InputError("The input cannot be run as it is.")
    return report


def _fit(given: argparse.Namespace) -> str:
    if given.target == "duckdb" and not given.warehouse.is_file():
        raise InputError(f"{given.warehouse}: no such warehouse. Run dbt build first.")
    refuse_open_files(sorted(given.output.glob("fitted_*.csv")))
    with (
        started(given.target, given.warehouse, is_new=False, schema=given.schema) as engine,
        engine.opened() as database,
    ):
        parts = built_parts(database)
        fit(database, parts, given.output, given.null_estimator)
        notes = list(fit_notes(database)) if "ratios" in parts else []
    if describe_seeds(given.output):
        notes.append("If your project installs this one as a package, set the var own_fit to true.")
    return "\n".join([*notes, f"The seeds are in {given.output}. Run dbt build to finish."])

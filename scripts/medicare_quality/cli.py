"""The medicare-quality command."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

import duckdb

from medicare_quality import __version__
from medicare_quality.errors import RunError
from medicare_quality.fitting.fit import fit
from medicare_quality.generate import generate
from medicare_quality.options import Options, Population
from medicare_quality.pipeline import run
from medicare_quality.plan import PROGRAMS
from medicare_quality.summary import fit_notes
from medicare_quality.warehouse import WAREHOUSE_FILE, connect


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    arguments = parser.parse_args(argv)
    if getattr(arguments, "threshold_year", None) and arguments.thresholds != "derived":
        parser.error("--threshold-year needs --thresholds derived")
    try:
        print(arguments.command(arguments))
    except RunError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_status
    except (OSError, duckdb.IOException, duckdb.OutOfMemoryException) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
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
    _add_population(demo)
    _add_options(demo)
    demo.set_defaults(command=lambda given: run(_population(given), given.output, _options(given)))

    files = commands.add_parser("generate", help="write a synthetic population as input files")
    files.add_argument("folder", type=Path, metavar="DIR", help="where the files go")
    files.add_argument("--format", choices=("csv", "parquet"), default="csv", help="default: csv")
    _add_population(files)
    files.set_defaults(
        command=lambda given: generate(given.folder, _population(given), given.format)
    )

    compute = commands.add_parser("run", help="compute all that the input supports")
    compute.add_argument("inputs", type=Path, nargs="+", metavar="INPUT", help="a file or folder")
    compute.add_argument(
        "--output", type=Path, required=True, metavar="DIR", help="where the results go"
    )
    _add_options(compute)
    compute.set_defaults(command=lambda given: run(given.inputs, given.output, _options(given)))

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
    _add_estimator(fitting)
    fitting.set_defaults(command=_fit)
    return parser


def _add_population(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("synthetic population")
    group.add_argument(
        "--patients",
        type=_positive,
        default=Population.patients,
        metavar="N",
        help="patients over four years (default: %(default)s)",
    )
    group.add_argument(
        "--seed", type=int, default=Population.seed, metavar="N", help="default: %(default)s"
    )
    group.add_argument(
        "--years",
        type=int,
        choices=range(1, 5),
        default=Population.years,
        help="years of claims, ending with 2016 (default: %(default)s)",
    )
    group.add_argument(
        "--facility-spread",
        type=float,
        default=Population.facility_spread,
        metavar="X",
        help="scales how facilities differ in deaths, admissions and transfusions (default: 1)",
    )


def _add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("what to compute")
    group.add_argument(
        "--program",
        action="append",
        choices=PROGRAMS,
        default=[],
        help="may be repeated (default: all that the input supports)",
    )
    group.add_argument(
        "--year",
        type=int,
        metavar="YYYY",
        help="the payment year to score, and that of files that do not state theirs",
    )
    group.add_argument(
        "--rules",
        choices=("published", "manual"),
        default=Options.rules,
        help="score as CMS's published results do (default), or as the manual's text says",
    )
    group.add_argument(
        "--thresholds",
        choices=("published", "derived"),
        default=Options.thresholds,
        help="use the payment year's thresholds (default), or derive them from a national input",
    )
    group.add_argument(
        "--threshold-year",
        type=int,
        metavar="YYYY",
        help="the year of care to derive them from (default: the one the manual names)",
    )
    group.add_argument(
        "--fitted",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="apply an earlier, national run's risk models or star baselines; may be repeated",
    )
    group.add_argument(
        "--seeds",
        type=Path,
        metavar="DIR",
        help="CSV files that replace the code lists or rules of the same names",
    )
    group.add_argument(
        "--data-through",
        type=date.fromisoformat,
        metavar="YYYY-MM-DD",
        help="the last day of follow-up for the ratios (default: the end of the input)",
    )
    _add_estimator(parser)
    group.add_argument("--target", choices=("duckdb",), default="duckdb", help="the engine")
    _add_star_options(parser)


def _add_star_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("star ratings")
    group.add_argument(
        "--star-method",
        type=_matching(r"\w+", "a measure set, such as 2015, 2018 or 2023"),
        metavar="SET",
        help="2015, 2023, or 2018 for the 2023 method on three domains (default: by the input)",
    )
    group.add_argument(
        "--star-baseline-period",
        type=_matching(r"\d{4}(-\d\d)?", "a year such as 2016, or a month such as 2019-12"),
        metavar="PERIOD",
        help="rate every period against this one (default: each against itself)",
    )
    cutoffs = group.add_mutually_exclusive_group()
    cutoffs.add_argument(
        "--star-cutoffs",
        choices=("reset", "published"),
        help="reset to 10/20/40/20/10, or rebaseline to the shares of a CMS file's stars",
    )
    cutoffs.add_argument(
        "--star-shares",
        type=_shares,
        default=(),
        metavar="A,B,C,D,E",
        help="rebaseline to these percents of one to five stars",
    )


def _matching(pattern: str, expectation: str) -> Callable[[str], str]:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text, re.ASCII):
            raise argparse.ArgumentTypeError(f"must be {expectation}")
        return text

    return check


def _shares(text: str) -> tuple[float, ...]:
    check = _matching(r"(\d+(\.\d+)?,){4}\d+(\.\d+)?", "five percents with commas between")
    shares = tuple(map(float, check(text).split(",")))
    if abs(sum(shares) - 100) > 0.5:
        raise argparse.ArgumentTypeError("must add up to 100")
    return shares


def _add_estimator(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--null-estimator",
        choices=("huber", "bisquare"),
        default=Options.null_estimator,
        help="the M-estimator of the empirical null (default: %(default)s)",
    )


def _fit(given: argparse.Namespace) -> str:
    parts = fit(given.warehouse, given.output, given.null_estimator)
    with connect(given.warehouse, read_only=True) as connection:
        notes = list(fit_notes(connection)) if "ratios" in parts else []
    return "\n".join([*notes, f"The seeds are in {given.output}. Run dbt build to finish."])


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number of at least 1")
    return int(text)


def _population(given: argparse.Namespace) -> Population:
    return Population(given.patients, given.seed, given.years, given.facility_spread)


def _options(given: argparse.Namespace) -> Options:
    return Options(
        programs=tuple(given.program),
        year=given.year,
        rules=given.rules,
        thresholds=given.thresholds,
        threshold_year=given.threshold_year,
        data_through=given.data_through,
        null_estimator=given.null_estimator,
        star_method=given.star_method,
        star_baseline_period=given.star_baseline_period,
        star_cutoffs=given.star_cutoffs,
        star_shares=given.star_shares,
        fitted=tuple(given.fitted),
        seeds=given.seeds,
    )

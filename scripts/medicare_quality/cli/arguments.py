"""The options that several commands share, and the checks on their values."""

import argparse
import re
from collections.abc import Callable
from dataclasses import fields
from datetime import date
from decimal import Decimal
from pathlib import Path

from medicare_quality.engines.choice import TARGETS
from medicare_quality.resources import Resources
from medicare_quality.run.options import Options, Population
from medicare_quality.run.plan import PROGRAMS


def add_population(parser: argparse.ArgumentParser) -> None:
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
    group.add_argument(
        "--extra-lines",
        type=_positive,
        default=Population.extra_lines,
        metavar="N",
        help="drug and laboratory lines on each dialysis claim, for bulk (default: none)",
    )
    group.add_argument(
        "--untidy",
        action="store_true",
        help="bill the same care with adjustments, reversals, duplicates and other faults",
    )
    group.add_argument(
        "--current-year",
        action="store_true",
        help="add as many patients again, with registry rows for 2025 and for 2026 to August",
    )


def add_options(parser: argparse.ArgumentParser) -> None:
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
        type=year,
        metavar="YYYY",
        help="the year to score your own results in, and that of files that could be of several",
    )
    group.add_argument(
        "--forecast",
        type=year,
        metavar="YYYY",
        help="also forecast the QIP of this payment year, from earlier years and your own months",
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
        type=year,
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
        help="the last day of the ratios and the registry measures (default: the end of the input)",
    )
    group.add_argument(
        "--copy-input",
        action="store_true",
        help="copy even large Parquet files into the warehouse, so that it needs nothing else",
    )
    add_fit_options(parser)
    _add_star_options(parser)
    add_organization(parser)


def add_organization(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--organization",
        metavar="NAME",
        help="limit the pages and the workbook to this one; the whole input is still the norm",
    )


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


def add_resources(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("what DuckDB may use")
    group.add_argument(
        "--memory-limit",
        type=_matching(r"(?i)[1-9]\d*(\.\d+)? ?[MGT]i?B", "a size such as 4GB or 512MB"),
        metavar="SIZE",
        help="past this it spills to disk (default: a third of the machine's memory)",
    )
    group.add_argument("--threads", type=_positive, metavar="N", help="default: one for each core")
    group.add_argument(
        "--spill-folder", type=Path, metavar="DIR", help="default: beside the warehouse"
    )


def resources_of(given: argparse.Namespace) -> Resources:
    return Resources(*(getattr(given, field.name, None) for field in fields(Resources)))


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


def add_fit_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--target", choices=TARGETS, default=Options.target, help="the engine (default: duckdb)"
    )
    parser.add_argument(
        "--null-estimator",
        choices=("huber", "bisquare"),
        default=Options.null_estimator,
        help="the M-estimator of the empirical null (default: %(default)s)",
    )


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number of at least 1")
    return int(text)


def population_of(given: argparse.Namespace) -> Population:
    return Population(*(getattr(given, field.name) for field in fields(Population)))


def options_of(given: argparse.Namespace) -> Options:
    values = vars(given) | {"programs": tuple(given.program), "fitted": tuple(given.fitted)}
    return Options(*(values[field.name] for field in fields(Options)))


def year(text: str) -> int:
    return int(_matching(r"[1-9]\d{3}", "a four-digit year")(text))


def setting(text: str) -> tuple[str, Decimal]:
    # Only a z-score can be negative.
    pattern = r"(\w+=|\w+_(?i:z|z_score)=-)(\d{1,9}\.?\d*|\.\d+)%?"
    check = _matching(pattern, "a measure and its rate, such as fistula=68")
    measure, value = check(text).split("=")
    return measure.lower(), Decimal(value.rstrip("%"))

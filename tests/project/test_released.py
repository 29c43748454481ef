"""What was written against the released commit, or stored by it, still works."""

import argparse
import ast
import importlib
import inspect
import io
import os
import re
import shutil
import subprocess
import sys
import tarfile

import pytest

from medicare_quality.cli import commands as cli
from medicare_quality.intake.user_seeds import replace_seeds
from support.repositories import call
from support.runs import ROOT, Output, command, succeed

RELEASED = "ab1a4437dfa8f24ed2d00e2597c4bedc23c88fad"
POPULATION = ("--patients", "900", "--years", "2")
COLUMNS = "select table_schema, table_name, column_name from information_schema.columns"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    done = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, capture_output=True, check=False)
    if done.returncode:
        pytest.skip("this checkout does not have the released commit")
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        archive.extractall(folder, filter="data")
    return folder


def run_released(released, *arguments):
    environment = os.environ | {"PYTHONPATH": str(released / "scripts")}
    return call(sys.executable, "-m", "medicare_quality", *map(str, arguments), env=environment)


def public(body):
    for node in body:
        targets = getattr(node, "targets", [getattr(node, "target", node)])
        name = getattr(targets[0], "id", None) or getattr(node, "name", "_")
        if not name.startswith("_"):
            yield name, node


def assert_kept(owner, name, node):
    assert hasattr(owner, name) or name in getattr(owner, "__dataclass_fields__", ()), (owner, name)
    if isinstance(node, ast.ClassDef):
        for member, definition in public(node.body):
            assert_kept(getattr(owner, name), member, definition)
    elif isinstance(node, ast.FunctionDef) and inspect.isfunction(function := getattr(owner, name)):
        positional = [argument.arg for argument in node.args.args]
        signature = inspect.signature(function)
        assert list(signature.parameters)[: len(positional)] == positional, (owner, name)
        needed = positional[: len(positional) - len(node.args.defaults)]
        signature.bind(*needed, **{argument.arg: None for argument in node.args.kwonlyargs})


def test_every_python_name_is_where_it_was_and_takes_the_same_arguments(released):
    for path in sorted((released / "scripts").rglob("*.py")):
        module = ".".join(path.relative_to(released / "scripts").with_suffix("").parts)
        if not path.stem.startswith("_") and "spark" not in module:
            for name, node in public(ast.parse(path.read_bytes()).body):
                assert_kept(importlib.import_module(module), name, node)


def test_every_command_and_flag_is_kept(released):
    (commands,) = (a for a in cli._parser()._actions if isinstance(a, argparse._SubParsersAction))
    for name in re.findall(r"^    ([a-z-]+)", run_released(released, "--help"), re.MULTILINE):
        flags = set(re.findall(r"^  (--[a-z-]+)", run_released(released, name, "--help"), re.M))
        assert flags <= set(commands.choices[name]._option_string_actions), name


def test_every_var_is_still_read(released):
    def names(root):
        files = [*root.glob("m*/**/*.sql"), *root.glob("m*/**/*.yml"), root / "dbt_project.yml"]
        return set(re.findall(r"var\('(\w+)'", "".join(path.read_text() for path in files)))

    assert names(released) <= names(ROOT)


def test_copies_of_the_released_seeds_can_still_replace_ours(released, tmp_path):
    shutil.copytree(ROOT / "seeds", tmp_path / "project/seeds")
    for kind in ("codes", "rules"):
        folder = released / "seeds" / kind
        assert len(replace_seeds(tmp_path / "project", folder)) == len(list(folder.glob("*.csv")))


@pytest.fixture(scope="module")
def stored(released):
    run_released(released, "demo", *POPULATION, "--output", released / "out")
    return Output(released / "out")


@pytest.mark.slow
def test_a_stored_run_can_be_explained_rescored_and_redrawn(released, stored):
    facility = stored.value(
        """select min(ccn) from qip_measure_scores
        where measure_id = 'fistula' and score is not null and payment_year = 2018"""
    )
    hospital = stored.value("select min(ccn) from vbp_measure_scores where measure_id = 'mspb'")
    for arguments in (
        ("explain", facility),
        ("explain", hospital),
        ("what-if", facility, "--set", "fistula=75"),
        ("what-if", hospital, "--set", "mspb=0.85"),
    ):
        arguments += ("--output", stored.folder)
        now = command(*arguments).stdout.splitlines()
        then = run_released(released, *arguments).splitlines()
        # A table may gain columns at its right.
        cells = [[line.split() for line in text] for text in (now, then)]
        assert [new[: len(old)] for new, old in zip(*cells, strict=True)] == cells[1]
    pages = sorted(stored.folder.glob("reports/**/*.html"))
    assert command("report", "--output", stored.folder).returncode == 0
    pages.append(stored.folder / "reports/diagnostics.html")
    assert sorted(stored.folder.glob("reports/**/*.html")) == sorted(pages)


@pytest.mark.slow
def test_a_stored_fit_applies_and_no_relation_column_or_file_is_lost(stored, tmp_path):
    columns, files = set(stored.rows(COLUMNS)), set(stored.folder.glob("results/*"))
    coefficients = stored.rows("select count(*) from fitted_coefficients")
    shutil.copytree(stored.folder / "fitted", tmp_path / "fitted")
    again = succeed(stored.folder, "demo", *POPULATION, "--fitted", tmp_path / "fitted")
    assert columns - set(again.rows(COLUMNS)) == set()
    assert all(path.exists() for path in files)
    assert again.rows("select count(*) from fitted_coefficients") == coefficients
    assert again.value("select count(ratio) from esrd_standardized_ratios") > 0
    assert again.value("select count(stars) from star_ratings where is_saved_baseline") > 0

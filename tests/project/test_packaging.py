"""The pins, and the file names that every system must be able to hold."""

import re
import runpy
import tomllib
from collections import Counter

import pytest
from packaging.requirements import Requirement

from support.runs import ROOT

TEXT = (ROOT / "pyproject.toml").read_text("utf-8")
SETTINGS = tomllib.loads(TEXT)


def on(python, lines):
    found = map(Requirement, lines)
    return [r for r in found if not r.marker or r.marker.evaluate({"python_version": python})]


def test_uv_has_the_pins_of_the_requirements_files_and_none_is_an_address():
    assert runpy.run_path(ROOT / "tools/copy_pins.py")["with_pins"]() == TEXT, "run make docs"
    assert "://" not in TEXT


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14"])
def test_each_python_has_one_pin_for_each_requirement_and_within_its_range(python):
    pins = on(python, SETTINGS["tool"]["uv"]["constraint-dependencies"])
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(versions) == len(pins)
    wanted = [*SETTINGS["project"]["dependencies"], *SETTINGS["dependency-groups"]["dev"]]
    assert [r for r in on(python, wanted) if versions[r.name] not in r.specifier] == []


@pytest.mark.parametrize(
    ("python", "allowed"), [("3.11", ["1.11.16", "1.12.8"]), ("3.14", ["1.12.8"])]
)
def test_dbt_1_12_is_allowed_and_python_3_14_gets_no_other(python, allowed):
    ranges = [r for r in on(python, SETTINGS["project"]["dependencies"]) if r.name == "dbt-core"]
    releases = ("1.10.0", "1.11.16", "1.12.8", "2.0.0")
    assert [v for v in releases if all(v in r.specifier for r in ranges)] == allowed


def test_ci_runs_the_readmes_test_command():
    (line,) = re.findall(r"^uv run pytest.*", (ROOT / "README.md").read_text("utf-8"), re.M)
    assert line in (ROOT / ".ci/run").read_text("utf-8").splitlines()


def test_windows_can_hold_every_file():
    """docs/install.md gives the room that a longest name of 90 characters leaves."""
    folders = ("docs", "macros", "models", "scripts", "seeds", "tests")
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*"))
    names = [p.relative_to(ROOT).as_posix().lower() for p in paths if "__pycache__" not in p.parts]
    forbidden = r'[<>:"|?*\\]|[. ]$|/(con|prn|aux|nul|com\d|lpt\d)(\.|$)'
    assert [name for name in names if len(name) > 90 or re.search(forbidden, name)] == []
    assert [name for name, count in Counter(names).items() if count > 1] == []

"""The shape of the Python package, and the switch's refusals that need no warehouse."""

import ast
import csv
import pkgutil
import re
from types import SimpleNamespace

import pytest
from jinja2 import Environment

from medicare_quality.intake.tables import input_tables
from support.runs import ROOT

PACKAGE = ROOT / "scripts/medicare_quality"
LAYERS = ("cli", "run", "reports", "fitting", "intake", "engines", "stats")


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{name.name}" for name in node.names)
        elif isinstance(node, ast.Import):
            yield from (name.name for name in node.names)


def test_imports_point_down_the_layers_and_never_at_an_old_path():
    depth = {name: number for number, name in enumerate(LAYERS)}
    loose = {path.stem for path in PACKAGE.glob("*.py")} | {"__version__"}
    depth |= dict.fromkeys(loose, len(LAYERS))
    upward = []
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        if not own.startswith("_"):
            used = (n.split(".")[1] for n in imports(path) if n.startswith("medicare_quality."))
            upward += [(path.name, name) for name in used if depth.get(name, -1) < depth[own]]
    assert upward == []


def test_at_most_ten_modules_lie_loose():
    assert len(list(PACKAGE.glob("*.py"))) <= 10


def test_dbt_is_reached_only_through_its_command_and_nothing_is_mocked():
    used = {name for path in PACKAGE.rglob("*.py") for name in imports(path)}
    assert {name for name in used if name.startswith(("dbt", "unittest", "msgpack"))} == {
        "dbt.cli.main.dbtRunner"
    }


def test_every_table_of_patients_has_a_model_that_follows_changes_of_id():
    tables = input_tables().values()
    wanted = {t.name for t in tables if any(column.name == "patient_id" for column in t.columns)}
    models = ROOT.glob("models/staging/layouts/combined*/*.sql")
    assert len(wanted) > 10
    assert wanted <= {path.stem.removeprefix("stg_layouts__") for path in models}


def test_every_input_table_has_a_gate_on_its_key_or_counts_its_repeats_once():
    macro = (ROOT / "macros/repeats.sql").read_text().partition("endmacro")[0]
    gates = {path.stem: path.read_text() for path in ROOT.glob("models/staging/gates/*.yml")}
    keyless = {table for table in input_tables() if "unique_key" not in gates[table]}
    assert set(re.findall(r"'(\w+)'", macro)) == keyless
    assert {table for table in gates if "given_once" in gates[table]} == keyless


def test_a_staging_model_that_does_more_than_clean_its_codes_has_a_unit_test():
    staging = ROOT / "models/staging"
    written = "".join(path.read_text() for path in staging.rglob("_unit_tests.yml"))
    rule = re.compile(r"\b(when|join|qualify|group by|replace|cost_measure_id|lds_details)\b")
    models = {path.stem for path in staging.rglob("*.sql") if rule.search(path.read_text())}
    assert len(models) > 50
    assert models - set(re.findall(r"model: (\w+)", written)) == set()


def test_every_public_name_exists():
    names = re.findall(r"^\| `([\w.]+)`", (ROOT / "docs/python.md").read_text(), re.MULTILINE)
    assert len(names) > 10
    assert all(callable(pkgutil.resolve_name(f"medicare_quality.{name}")) for name in names)


def test_the_committed_fit_is_known_as_the_demos():
    def fingerprints(name):
        with (ROOT / "seeds" / name).open() as file:
            return {row["fingerprint"] for row in csv.DictReader(file)}

    shipped = fingerprints("fitted/fitted_models.csv")
    shipped |= fingerprints("fitted/fitted_star_baselines.csv")
    assert shipped <= fingerprints("inputs/demo_fits.csv")


@pytest.mark.parametrize(
    ("engine", "refusals"), [("duckdb", 0), ("spark", 0), ("databricks", 0), ("postgres", 1)]
)
def test_an_engine_that_is_not_supported_is_refused_in_one_line(engine, refusals):
    """Only DuckDB's adapter is installed, so the macro is given the target by hand."""
    raised = []
    template = Environment(extensions=["jinja2.ext.do"]).from_string(
        (ROOT / "macros/switch.sql").read_text(),
        {
            "execute": False,
            "target": {"type": engine},
            "model": {"resource_type": "model", "config": {"tags": []}},
            "exceptions": SimpleNamespace(raise_compiler_error=raised.append),
            "medicare_quality": SimpleNamespace(all_parts=list, all_layouts=list),
        },
    )
    template.module.follow_switch()
    line = "medicare_quality runs on DuckDB, Spark and Databricks, and not on postgres."
    assert raised == [line] * refusals

"""Another dbt project installs this one from git, and builds two programs on its own tables."""

import os
import shutil
import subprocess
import sys

import duckdb
import pytest

from support.repositories import copy_checkout
from support.runs import Output, command

pytestmark = pytest.mark.slow

PROJECT = """
name: consumer
profile: consumer
flags: {send_anonymous_usage_stats: false}
vars:
  medicare_quality:
    programs: [hrrp, stars]
    input_schema: raw
    input_tables: {hospital_results: readmissions}
    input_models: {measure_results: our_rates}
    star_method: "2015"
models:
  medicare_quality: {+schema: quality, +tags: [installed]}
seeds:
  +schema: quality
"""
PROFILE = """
consumer:
  target: own
  outputs:
    own: {type: duckdb, path: warehouse.duckdb, schema: analytics, threads: 2}
"""
RAW_TABLES = """
create schema raw;
create table raw.readmissions as select '330001' as ccn, 2018 as fiscal_year, 'hrrp' as program,
    'readm_hf' as measure_id, 1.1 as rate, 100 as cases, 0.05 as payment_ratio;
create schema other;
create table other.readmissions as select 'x' as rate;
"""
# Twenty synthetic facilities, each better than the last on every measure.
OUR_RATES = """
select cast(112500 + n as varchar) as ccn, 2014 as year, measure_id, worst + step * n as rate
from range(20) as facilities (n), (
    values ('fistula', 50, 1), ('catheter', 30, -1), ('ktv_adult_hd', 70, 1),
    ('hypercalcemia', 25, -1), ('smr', 2, -0.05), ('shr', 2, -0.05), ('strr', 2, -0.05)
) as measures (measure_id, worst, step)
"""


# Names that the package also has. A rate of 'x' would fail its models and its gates alike.
NAMESAKES = ("stg_claims", "providers", "stg_hospital_results", "int_hospital_results")
# A source of the package's name, whose rate would fail too, and the override in dbt's own guide.
SOURCES = "sources: [{name: input, schema: other, tables: [{name: hospital_results}]}]"
REF = """{% macro ref() %}
{{ return(builtins.ref(*varargs, **kwargs).include(database=false)) }}
{% endmacro %}"""


def dbt(folder, *arguments):
    return subprocess.run(
        [sys.executable, "-m", "dbt.cli.main", "--no-use-colors", *arguments],
        cwd=folder,
        env=os.environ | {"DO_NOT_TRACK": "1"},
        capture_output=True,
        text=True,
        check=False,
    )


def succeed(folder, *arguments):
    done = dbt(folder, *arguments)
    assert done.returncode == 0, done.stdout[-3000:]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("consumer")
    repository = copy_checkout(tmp_path_factory.mktemp("package"))
    (folder / "models").mkdir()
    (folder / "macros").mkdir()
    for name, text in {
        "dbt_project.yml": PROJECT,
        "profiles.yml": PROFILE,
        "packages.yml": f"packages: [{{git: '{repository.as_uri()}', revision: main}}]",
        "macros/ref.sql": REF,
        "models/sources.yml": SOURCES,
        "models/our_rates.sql": OUR_RATES,
        "models/our_stars.sql": "select * from {{ ref('medicare_quality', 'star_ratings') }}",
        **{f"models/{name}.sql": "select 'x' as rate" for name in NAMESAKES},
    }.items():
        (folder / name).write_text(text)
    with duckdb.connect(folder / "warehouse.duckdb") as connection:
        connection.execute(RAW_TABLES)

    succeed(folder, "deps")
    succeed(folder, "build", "--exclude", "int_fit_status+", "int_star_fit_status+")
    fitted = command("fit", "--schema", "analytics_quality", cwd=folder)
    assert "own_fit" in fitted.stdout, fitted.stderr
    (folder / "dbt_project.yml").write_text(
        PROJECT.replace("programs:", "own_fit: true\n    programs:")
    )
    succeed(folder, "deps")
    succeed(
        folder, "build", "--select", "path:seeds/fitted", "int_fit_status+", "int_star_fit_status+"
    )
    return Output(folder)


def test_a_table_of_another_name_is_scored(built):
    """An excess of 0.1 on 5% of payments is 0.5%."""
    query = "select adjustment_factor::double from analytics_quality.hrrp_adjustments"
    assert built.value(query) == 0.995


def test_the_projects_own_models_feed_the_package_and_read_from_it(built):
    query = "select count(*) from analytics.our_stars group by stars order by stars"
    assert built.rows(query) == [(2,), (4,), (8,), (4,), (2,)]


def test_the_demo_and_the_other_programs_are_not_built(built):
    names = {name for (name,) in built.rows("select table_name from information_schema.tables")}
    other = ("demo_claims", "int_qip_scores", "vbp_total", "hac_total", "mips_", "int_episode")
    assert [name for name in names if name.startswith(other)] == []


def test_the_projects_namesakes_are_left_alone(built):
    assert [built.value(f"select rate from analytics.{name}") for name in NAMESAKES] == ["x"] * 4


def test_the_demos_fit_is_refused_as_a_reference_by_the_gate_and_by_the_results(built):
    variables = ("--vars", "{own_fit: false, reference_stars: true}")
    (built.folder / "seeds").rename(built.folder / "kept")
    selection = ("tag:stars,resource_type:seed", "int_star_fingerprint", "int_star_fit_status")
    tested = dbt(built.folder, "build", *variables, "--select", *selection)
    untested = dbt(built.folder, "run", *variables, "--select", "star_ratings")
    (built.folder / "kept").rename(built.folder / "seeds")
    assert "Failure in test saved_star_baseline_is_not_the_demos" in tested.stdout
    assert untested.returncode == 0, untested.stdout
    assert built.rows(
        "select stars, reason, count(*) from analytics_quality.star_ratings group by all"
    ) == [(None, "no_fit", 20)]


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        (
            "{input_schema: rwa, input_tables: {}, input_models: {}}",
            "rwa, which has no input table",
        ),
        ("{input_tables: {hospital_result: readmissions}}", "has the key hospital_result, which"),
        ("{input_schema: ''}", "input_tables needs the var input_schema"),
    ],
)
def test_a_mistaken_var_fails(built, variables, message):
    done = dbt(built.folder, "run", "--vars", variables, "--select", "stg_hospitals")
    assert done.returncode == 1
    assert message in done.stdout


@pytest.mark.parametrize(("schema", "warnings"), [("rwa", 1), ("RAW", 0)])
def test_models_need_no_schema_and_one_that_is_absent_warns(built, schema, warnings):
    variables = f"{{input_schema: {schema}, input_tables: {{}}}}"
    done = dbt(
        built.folder, "build", "--vars", variables, "-s", "stg_hospitals", "input_schema_exists"
    )
    assert done.returncode == 0, done.stdout
    assert f"WARN={warnings} " in done.stdout


def test_a_fit_is_refused_where_the_host_has_stored_one_of_its_stages(built, tmp_path):
    shutil.copyfile(built.folder / "warehouse.duckdb", tmp_path / "warehouse.duckdb")
    with duckdb.connect(tmp_path / "warehouse.duckdb") as connection:
        connection.execute(
            """use analytics_quality; create table stored as from int_star_scores;
            drop view int_star_scores; alter table stored rename to int_star_scores;
            create or replace view int_star_fingerprint as
                select 'x' as fingerprint, false as is_reference"""
        )
    done = command("fit", "--schema", "analytics_quality", cwd=tmp_path)
    assert done.returncode == 2
    assert "needs these models to be views: int_star_scores." in done.stderr
    assert not (tmp_path / "seeds").exists()

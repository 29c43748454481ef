"""Plain dbt in the checkout: every unit test and gate, on the synthetic demo."""

import json
import os
import re
import subprocess
import sys

import pytest

from medicare_quality.fitting.stages import live_models
from support.runs import ROOT, Output


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    environment = os.environ | {
        "MEDICARE_QUALITY_WAREHOUSE": str(folder / "warehouse.duckdb"),
        "DBT_TARGET_PATH": str(folder / "target"),
        "DBT_LOG_PATH": str(folder / "logs"),
    }
    for action in (["build"], ["docs", "generate", "--no-compile", "--empty-catalog"]):
        done = subprocess.run(
            [sys.executable, "-m", "dbt.cli.main", *action],
            cwd=ROOT,
            env=environment,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == 0, done.stdout[done.stdout.rfind("Finished running") :]
    return Output(folder)


@pytest.fixture(scope="module")
def nodes(built):
    return json.loads((built.folder / "target/manifest.json").read_text())["nodes"].values()


def test_every_model_seed_gate_and_result_column_is_described(nodes):
    described = [node for node in nodes if node["resource_type"] in ("model", "seed", "test")]
    assert [node["name"] for node in described if not node["description"]] == []
    marts = [n for n in described if n["fqn"][1] == "marts" and n["resource_type"] == "model"]
    assert all(node["config"]["contract"]["enforced"] for node in marts)
    assert all(column["description"] for node in marts for column in node["columns"].values())


def selected(nodes, tags):
    """What +tag: selects, less the gates."""
    parents = {node["unique_id"]: node["depends_on"].get("nodes", []) for node in nodes}
    tagged = (node for node in nodes if node["resource_type"] != "test" and tags & {*node["tags"]})
    reached = {node["unique_id"] for node in tagged}
    while more := {up for name in reached for up in parents.get(name, [])} - reached:
        reached |= more
    return reached


def program_of(node):
    layer, folder = node["fqn"][1:3]
    return folder if layer in ("intermediate", "marts") else "claims"


def test_selecting_every_tag_reaches_every_gate(nodes):
    """The command selects by tag, and dbt skips a gate that reads anything unselected."""
    reached = selected(nodes, {tag for node in nodes for tag in node["tags"]})
    gates = (node for node in nodes if node["resource_type"] == "test")
    assert [g["name"] for g in gates if not reached >= set(g["depends_on"]["nodes"])] == []


# Staging and the demo count as claims.
MAY_READ = {
    "claims": "",
    "dialysis": "claims",
    "ratios": "claims dialysis",
    "qip": "claims dialysis ratios",
    "forecast": "claims dialysis qip",
    "stars": "claims dialysis ratios",
    "hospitals": "claims",
    "mips": "claims",
    "across": "claims dialysis ratios qip forecast stars hospitals mips",
}


def test_a_program_reads_only_those_before_it(nodes):
    models = {node["unique_id"]: node for node in nodes if node["resource_type"] == "model"}
    wrong = []
    for node in models.values():
        own = program_of(node)
        read = {program_of(models[up]) for up in node["depends_on"]["nodes"] if up in models}
        wrong += [(node["name"], other) for other in read - {own, *MAY_READ[own].split()}]
    assert wrong == []


@pytest.mark.parametrize("tag", ["vbp", "hrrp", "hac"])
def test_a_hospital_programs_tag_selects_at_most_60_models(nodes, tag):
    assert 10 < sum(name.startswith("model.") for name in selected(nodes, {tag})) <= 60


def test_every_model_of_a_program_has_a_tag_from_its_folder_and_a_unit_test(built, nodes):
    manifest = json.loads((built.folder / "target/manifest.json").read_text())
    tested = {test["model"] for test in manifest["unit_tests"].values()}
    models = [node for node in nodes if node["fqn"][1] in ("intermediate", "marts")]
    models = [node for node in models if node["resource_type"] == "model"]
    assert [node["name"] for node in models if not node["tags"]] == []
    assert [node["name"] for node in models if node["name"] not in tested] == [
        # It selects four columns unchanged.
        "mips_episode_clinicians"
    ]


def test_only_tables_marked_as_holding_patients_have_patient_columns(nodes):
    for node in nodes:
        if node["fqn"][1] == "marts" and not node["config"]["meta"].get("holds_patients"):
            assert not {"patient_id", "claim_id"} & set(node["columns"]), node["name"]


# The medians of CMS's PY2018 file, and how far the demo's may be from them.
@pytest.mark.parametrize(
    ("measure_id", "median", "tolerance"),
    [
        ("fistula", 65.6, 5),
        ("catheter", 8.9, 3),
        ("ktv_adult_hd", 98.5, 1),
        ("ktv_adult_pd", 95.3, 3),
        ("hypercalcemia", 0.45, 0.5),
        ("nhsn_bsi", 0.73, 0.3),
        ("srr", 0.98, 0.1),
        ("strr", 0.92, 0.15),
    ],
)
def test_the_demos_rates_resemble_real_ones(built, measure_id, median, tolerance):
    query = "select median(rate::double) from qip_measure_scores where measure_id = ?"
    assert built.value(query, measure_id) == pytest.approx(median, abs=tolerance)


def test_the_planted_expensive_surgeons_have_the_highest_cost_scores(built):
    planted = built.rows(
        "select distinct npi from main_demo.demo_true_stone_cases where is_expensive"
    )
    highest = built.rows(
        "select npi from mips_cost_scores where npi is not null and episodes >= 20 "
        "order by score desc limit 4"
    )
    assert sorted(highest) == sorted(planted)


@pytest.mark.parametrize("path", sorted((ROOT / "analyses").glob("*.sql")), ids=lambda p: p.stem)
def test_an_analysis_finds_rows_in_the_demo(built, path):
    query = re.sub(r"\{\{ ref\('(\w+)'\) \}\}", r"\1", path.read_text())
    assert built.rows(re.sub(r"\{\{ config.*", "", query))


def test_the_demo_has_the_mess_of_real_claims(built):
    found = built.rows(
        """select reason from esrd_attrition union select disposition from esrd_claim_attrition
        union select reason from qip_measure_scores union select modality from esrd_modalities"""
    )
    assert {name for (name,) in found} >= {
        *("replaced", "voided", "ktv_not_measured", "frequent_dialysis", "too_young"),
        *("died_before_month_end", "discharged_before_month_end", "too_few_patients"),
        *("certified_too_late", "home_hd", "pd"),
    }


def test_nothing_between_the_stages_of_a_fit_is_stored(nodes):
    """The fit reads these models again after it writes each seed, on either engine."""
    named = {node["unique_id"]: node for node in nodes}

    def descendants(ids):
        children = {n for n in named if ids & set(named[n]["depends_on"].get("nodes", []))}
        return children | descendants(children) if children else set()

    # Only a reference fit's years come from fitted_models, and such a fit is never rewritten.
    seeds = {n for n in named if re.fullmatch(r"seed\.\w+\.fitted_(?!models)\w+", n)}
    gates = {n for n in named if re.fullmatch(r"model\..*(fit_status|esrd_measure_rates)", n)}
    between = descendants(seeds) - descendants(gates) - gates
    models = [named[n] for n in between if n.startswith("model.")]
    assert len(models) > 20
    assert {node["unrendered_config"]["materialized"] for node in models} == {"view"}
    assert {node["name"] for node in models} == live_models("ratios") | live_models("stars")


def test_every_whole_number_in_a_seed_has_its_type_declared(built, nodes):
    """Spark and Databricks would make it a bigint, where the contracts have integers."""
    declared = {
        (node["name"], column)
        for node in nodes
        for column in node["config"].get("column_types", {})
    }
    seeds = [node["name"] for node in nodes if node["resource_type"] == "seed"]
    whole = built.rows(
        "select table_name, column_name from information_schema.columns "
        "where data_type = 'INTEGER' and list_contains(?, table_name)",
        seeds,
    )
    assert len(whole) > 100
    assert set(whole) - declared == set()

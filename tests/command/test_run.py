"""The run command on partial and faulty input."""

import json

import pytest

from support.histories import Histories
from support.runs import command, succeed, write_table

FORMULA = "=1+1';{{ x }}"


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """One patient with claims and no other table, in a folder with an awkward name."""
    data = Histories()
    data.dialysis("secret", FORMULA, 1)
    folder = tmp_path_factory.mktemp("partial") / "l'été #1"
    for table in ("claims", "claim_lines"):
        write_table(folder / "in", table, data.tables[table])
    return succeed(folder / "out", "run", folder / "in")


def test_a_partial_input_reports_what_it_can(output):
    assert output.row("select modality, sessions from esrd_modalities") == ("in_center_hd", 13)
    assert output.row(
        """select rate, reason from esrd_measure_rates
        where program = 'qip' and measure_id = 'ktv_adult_hd'"""
    ) == (None, "input_missing")
    assert output.row("select total_performance_score, reason from qip_total_scores") == (
        None,
        "too_few_domains",
    )


def test_text_stays_text(output):
    assert output.value("select ccn from qip_total_scores") == FORMULA.upper()
    assert f"'{FORMULA.upper()}" in (output.folder / "results/qip_total_scores.csv").read_text()


def test_the_run_is_recorded_and_the_warehouse_is_private(output):
    run = json.loads((output.folder / "run.json").read_text())
    assert run["format_version"] == 1
    assert [entry["table"] for entry in run["inputs"]] == ["claims", "claim_lines"]
    assert (output.folder / "warehouse.duckdb").stat().st_mode & 0o077 == 0


def test_failed_gates_name_their_rows_and_leave_earlier_results_alone(output, tmp_path):
    data = Histories()
    data.patient("secret")
    data.patient("secret", born="1960-01-01")
    data.claim("secret", "012500", "2016-01-01", "2016-01-31", claim_type="dental")
    data.claim("secret", "012500", "2016-02-28", "2016-02-01")
    data.add("measure_results", ccn="012500", measure_id="fistula", year=2016, rate=101)
    before = {path: path.read_bytes() for path in output.folder.rglob("*") if path.is_file()}

    done = command("run", data.write(tmp_path), "--output", output.folder)

    assert done.returncode == 2
    assert "patients.csv, row 3, column patient_id" in done.stderr
    assert "claims.csv, row 2, column claim_type" in done.stderr
    assert "claims.csv, row 3, column thru_date" in done.stderr
    assert "measure_results.csv, row 2, column rate" in done.stderr
    assert "secret" not in done.stderr + done.stdout
    assert before == {
        path: path.read_bytes() for path in output.folder.rglob("*") if path.is_file()
    }


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("ccn,year\n012500,2016\n", (), "row 1, column measure_id"),
        ("ccn,measure_id,year,rate\n012500,srr,2016,low\n", (), "row 2, column rate"),
        ("ccn,measure_id,year\n", (), "does not support"),
        ("ccn,measure_id,year\n012500,srr,2016\n", ("--program", "dfc"), "dfc: it needs dialysis"),
        ("ccn,measure_id,year\n012500,srr,2016\n", ("--year", "1999"), "no rules"),
        ("Provider Number,Five Star\n012500,3\n", (), "column Claims Date"),
    ],
)
def test_bad_input_exits_with_2(tmp_path, content, options, message):
    (tmp_path / "measure_results.csv").write_text(content)
    done = command("run", tmp_path / "measure_results.csv", "--output", tmp_path / "out", *options)
    assert done.returncode == 2
    assert message in done.stderr


def test_someone_elses_warehouse_is_not_replaced(tmp_path):
    (tmp_path / "warehouse.duckdb").write_text("mine")
    done = command("demo", "--output", tmp_path)
    assert done.returncode == 2
    assert (tmp_path / "warehouse.duckdb").read_text() == "mine"


def test_generate_does_not_write_over_real_files(tmp_path):
    (tmp_path / "claims.csv").write_text("mine")
    assert command("generate", tmp_path).returncode == 2
    assert (tmp_path / "claims.csv").read_text() == "mine"

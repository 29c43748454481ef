"""The run command on partial and faulty input."""

import json
import os
import shutil
import signal
from functools import partial

import duckdb
import pytest

from medicare_quality import handover
from medicare_quality.output import building
from support.histories import Histories
from support.runs import Output, command, start, succeed, write_table

pytestmark = pytest.mark.slow
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX's signals, limits or modes")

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


def test_part_of_a_year_is_labelled_a_projection(output):
    assert str(output.value("select projected_from from qip_total_scores")) == "2016-01-31"
    assert "year-to-date projection" in output.summary
    (page,) = output.folder.glob("reports/facility/*.html")
    assert "Year-to-date projection" in page.read_text()


def test_the_warnings_are_a_table(output):
    kinds = output.rows("select kind from data_quality_findings")
    assert ("claims_cover_whole_years",) in kinds


def files_of(output):
    paths = (path for path in output.folder.rglob("*") if path.is_file())
    return {path: path.read_bytes() for path in paths if ".medicare-quality" not in str(path)}


@pytest.fixture(scope="module")
def other_input(tmp_path_factory):
    folder = tmp_path_factory.mktemp("other")
    write_table(folder, "patients", [{"patient_id": n, "birth_date": "1950-01-01"} for n in (1, 2)])
    return folder


@posix_only
@pytest.mark.parametrize(
    ("moment", "how"), [("Read", "SIGKILL"), ("Building", "SIGINT"), ("Writing", "SIGKILL")]
)
def test_a_killed_run_leaves_one_set_of_results_whole(output, other_input, tmp_path, moment, how):
    copy = Output(shutil.copytree(output.folder, tmp_path / "out"))
    before = files_of(copy)
    with start("run", other_input, "--output", copy.folder) as process:
        assert any(line.startswith(moment) for line in process.stderr)
        os.killpg(process.pid, getattr(signal, how))
    with building(copy.folder):
        after = files_of(copy)
    # The last kill can come just after the run has finished.
    if after != before:
        assert moment == "Writing"
        assert copy.value("select count(*) from stg_patients") == 2
        names = {"warehouse.duckdb", "run.json", "index.html", "diagnostics.html", "results.xlsx"}
        assert {path.name for path in after} == names


@posix_only
def test_a_full_disk_leaves_the_earlier_results_whole(output, other_input):
    import resource

    before = files_of(output)
    limit = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (10_000, 10_000))
    done = command("run", other_input, "--output", output.folder, preexec_fn=limit)
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    assert files_of(output) == before


def test_a_second_run_on_the_folder_is_told_so(output, other_input):
    with building(output.folder):
        done = command("run", other_input, "--output", output.folder)
    assert "another run is writing" in done.stderr


@pytest.mark.parametrize("read_only", [True, False])
def test_a_warehouse_that_is_open_elsewhere_is_left_alone(output, other_input, read_only):
    with duckdb.connect(str(output.folder / "warehouse.duckdb"), read_only=read_only):
        done = command("run", other_input, "--output", output.folder)
    assert done.returncode == 1
    assert "open in another program" in done.stderr


def test_an_input_that_supports_no_program_replaces_only_our_files(output, other_input, tmp_path):
    folder = shutil.copytree(output.folder, tmp_path / "out")
    (folder / "results/mine.csv").write_text("mine")
    staged = succeed(folder, "run", shutil.copytree(other_input, tmp_path / "in"))
    shutil.rmtree(tmp_path / "in")
    assert staged.value("select count(*) from stg_patients") == 2
    assert [path.name for path in (folder / "results").iterdir()] == ["mine.csv"]


def test_a_move_that_was_cut_short_is_finished(tmp_path):
    ready = tmp_path / handover.READY_FOLDER
    ready.mkdir()
    (ready / handover.MOVES_FILE).write_text('{"remove": ["c"], "move": ["a", "b"]}')
    for path, text in {"a": "new", "b": "old", "c": "old", ready / "b": "new"}.items():
        (tmp_path / path).write_text(text)
    handover.hand_over(tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a": "new", "b": "new"}


def test_check_reports_every_problem_at_once(tmp_path):
    data = Histories()
    data.patient("secret")
    data.patient("secret", born="1960-01-01")
    for day in ("2016-01-01", "2016-04-01", "soon", "later"):
        data.claim("secret", "012500", day, "2016-04-30")
    data.claim("secret", "012500", "2016-01-05", "2016-01-31", claim_type="dental")
    data.add("claim_lines", claim_id="lost", line_number=1, revenue_code="82X1")
    data.add("minutes", note="none")
    done = command("check", data.write(tmp_path))
    assert done.returncode == 2
    for expected in (
        "claims.csv, row 4, column from_date: the value is not a date",
        "(2 rows)",
        "patients.csv, row 3, column patient_id",
        "claims.csv, row 6, column claim_type",
        "claim_lines_have_a_claim",
        "claim_lines.csv, row 2, column revenue_code",
        "2016-02, 2016-03",
        "minutes.csv: not named after",
        "Can run once mended: qip, dfc, stars.",
        "3 errors",
    ):
        assert expected in done.stdout
    assert "secret" not in done.stdout + done.stderr


def test_text_stays_text(output):
    assert output.value("select ccn from qip_total_scores") == FORMULA.upper()
    assert f"'{FORMULA.upper()}" in (output.folder / "results/qip_total_scores.csv").read_text()


@posix_only
def test_the_run_is_recorded_and_the_warehouse_is_private(output):
    run = json.loads((output.folder / "run.json").read_text())
    assert run["format_version"] == 1
    assert [entry["table"] for entry in run["inputs"]] == ["claims", "claim_lines"]
    for name in ("warehouse.duckdb", "patient_data/worklist.csv"):
        assert (output.folder / name).stat().st_mode & 0o077 == 0


def test_failed_gates_name_their_rows_and_leave_earlier_results_alone(output, tmp_path):
    data = Histories()
    data.patient("secret")
    data.patient("secret", born="1960-01-01")
    data.claim("secret", "012500", "2016-01-01", "2016-01-31", claim_type="dental")
    data.claim("secret", "012500", "2016-02-28", "2016-02-01")
    data.add("measure_results", ccn="012500", measure_id="fistula", year=2016, rate=101)
    before = files_of(output)

    done = command("run", data.write(tmp_path), "--output", output.folder)

    assert done.returncode == 2
    assert "patients.csv, row 3, column patient_id" in done.stderr
    assert "claims.csv, row 2, column claim_type" in done.stderr
    assert "claims.csv, row 3, column thru_date" in done.stderr
    assert "measure_results.csv, row 2, column rate" in done.stderr
    assert "secret" not in done.stderr + done.stdout
    assert files_of(output) == before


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

"""What Windows does differently, simulated. These tests were not run on Windows itself."""

import errno
import io
import itertools
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest

from medicare_quality import console, handover, resources
from medicare_quality.cli import main
from medicare_quality.engines.dbt_process import DbtProcess
from medicare_quality.errors import InputError, RunError
from medicare_quality.output import building, finish_last_run, publish
from support.runs import ROOT

OLD = ("patient_data/worklist.csv", "reports/index.html", "results/a.csv", "results/gone.csv")
NEW = (*OLD[:3], "results/added.csv")


def write(folder, names, text):
    for name in names:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)


def shown(output):
    """Each file that the user sees, and the run that it is of."""
    texts = {
        path.relative_to(output).as_posix(): path.read_text()
        for path in output.rglob("*.*")
        if ".medicare-quality" not in str(path)
    }
    return texts | {"run.json": json.loads(texts["run.json"])["of"]}


def whole(names, text):
    return dict.fromkeys((*names, "run.json"), text)


@pytest.fixture
def output(tmp_path):
    write(tmp_path, OLD, "old")
    run = {"format_version": 1, "of": "old", "files": OLD}
    (tmp_path / "run.json").write_text(json.dumps(run))
    return tmp_path


@pytest.fixture
def held(monkeypatch):
    """The files that are open in Excel. The mover's process fails, so this one makes the move."""
    paths = set()

    def refusing(move):
        def refused(source, target):
            if paths & {Path(source), Path(target)}:
                raise PermissionError(errno.EACCES, "Used by another process", str(source))
            move(source, target)

        return refused

    monkeypatch.setattr(os, "rename", refusing(os.rename))
    monkeypatch.setattr(os, "replace", refusing(os.replace))
    monkeypatch.setattr(handover, "_PAUSES", ())
    failed = SimpleNamespace(wait=lambda: 1)
    mover = SimpleNamespace(Popen=lambda *_, **__: failed, DEVNULL=None)
    monkeypatch.setattr("medicare_quality.output.subprocess", mover)
    return paths


def run(output, meanwhile=lambda folder: None):
    with building(output) as folder:
        write(folder, NEW, "new")
        meanwhile(folder)
        publish(folder, output, {"of": "new"})


def test_a_result_that_is_open_stops_the_command_before_any_work(output, held, capsys):
    held.add(output / "results/a.csv")
    assert main(["demo", "--output", str(output)]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "a.csv: open in another program, such as Excel" in line
    assert shown(output) == whole(OLD, "old")


def test_an_open_result_does_not_stop_the_pages_being_redrawn(output, held):
    held.add(output / "results/a.csv")
    with building(output, "reports/") as folder:
        write(folder, ["reports/index.html"], "new")
        publish(folder, output, {"of": "old"}, "reports/")
    assert shown(output) == whole(OLD, "old") | {"reports/index.html": "new"}


def test_generate_does_not_start_on_a_file_that_is_open(tmp_path, held, capsys):
    write(tmp_path, ["claims.csv", "_SYNTHETIC.txt"], "old")
    held.add(tmp_path / "claims.csv")
    assert main(["generate", str(tmp_path)]) == 1
    assert "claims.csv: open in another program" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("is_new", "name"),
    [*((False, name) for name in (*OLD, "run.json")), *((True, name) for name in NEW)],
)
def test_a_file_opened_during_the_run_costs_neither_set_of_results(output, held, is_new, name):
    with pytest.raises(RunError, match="medicare-quality report --output") as raised:
        run(output, lambda folder: held.add((folder if is_new else output) / name))
    assert f"{Path(name).name}: open in another program" in str(raised.value)
    assert shown(output) == whole(OLD, "old")
    with pytest.raises(RunError, match="the new ones wait"):
        finish_last_run(output)
    assert shown(output) == whole(OLD, "old")

    held.clear()
    finish_last_run(output)
    assert shown(output) == whole(NEW, "new")
    assert list(output.glob(".medicare-quality-*")) == []


def test_a_warehouse_opened_during_the_run_does_not_cost_the_new_one(tmp_path):
    def build(folder, table):
        with duckdb.connect(folder / "warehouse.duckdb") as connection:
            connection.execute(f"create table {table} (n integer)")

    with building(tmp_path) as folder:
        build(folder, "earlier")
        publish(folder, tmp_path, {})
    hold = "import duckdb; c = duckdb.connect('warehouse.duckdb'); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with (
        building(tmp_path) as folder,
        subprocess.Popen([sys.executable, "-c", hold], cwd=tmp_path, **pipes) as other,
    ):
        build(folder, "later")
        other.stdout.readline()
        with pytest.raises(RunError, match="the new ones wait"):
            publish(folder, tmp_path, {})
    finish_last_run(tmp_path)
    with duckdb.connect(tmp_path / "warehouse.duckdb") as connection:
        assert connection.execute("show tables").fetchall() == [("later",)]


@pytest.mark.parametrize("is_held", [False, True])
@pytest.mark.parametrize("step", range(18))
def test_a_move_or_its_undoing_can_stop_at_any_step(output, held, monkeypatch, step, is_held):
    steps, replace = itertools.count(), handover._replace

    def stopping(source, target):
        if next(steps) == step:
            raise KeyboardInterrupt
        replace(source, target)

    monkeypatch.setattr(handover, "_replace", stopping)
    with suppress(KeyboardInterrupt, RunError):
        run(output, lambda folder: is_held and held.add(folder / "results/added.csv"))
    held.clear()
    monkeypatch.setattr(handover, "_replace", replace)
    with building(output):
        assert shown(output) == whole(NEW, "new")


def test_a_file_that_a_virus_scanner_holds_for_a_moment_is_waited_for(output, held, monkeypatch):
    monkeypatch.setattr(handover, "_PAUSES", (0,))
    monkeypatch.setattr(handover, "time", SimpleNamespace(sleep=lambda _: held.clear()))
    run(output, lambda folder: held.add(folder / "results/a.csv"))
    assert shown(output) == whole(NEW, "new")


@pytest.fixture
def tools(monkeypatch):
    """The calls to Windows's icacls."""
    calls = []

    def tool(name, *arguments):
        if name == "whoami":
            return '"User Name","SID"\r\n"clinic\\analyst","S-1-5-21-1-2-3-1001"\r\n'
        calls.append((Path(arguments[0]).name[:23], " ".join(arguments[1:])))

    monkeypatch.setattr(resources, "_IS_WINDOWS", True)
    monkeypatch.setattr(resources, "_windows_tool", tool)
    return calls


def test_patient_data_is_closed_to_others_before_the_rest_is_opened(output, held, tools):
    run(output, lambda folder: write(folder, ["warehouse.duckdb"], "new"))
    only = "/inheritance:r /grant:r *S-1-5-21-1-2-3-1001:{0} *S-1-5-18:{0} *S-1-5-32-544:{0}"
    assert tools == [
        (".medicare-quality-build", only.format("(OI)(CI)F")),
        ("worklist.csv", only.format("F")),
        ("warehouse.duckdb", only.format("F")),
        (".medicare-quality-build", "/reset"),
    ]


def test_a_drive_that_keeps_no_permissions_is_warned_of(output, held, monkeypatch, capsys):
    monkeypatch.setattr(resources, "_IS_WINDOWS", True)
    monkeypatch.setenv("SYSTEMROOT", str(output / "no tools here"))
    run(output)
    assert "worklist.csv could not be made private" in capsys.readouterr().err
    assert shown(output) == whole(NEW, "new")


def test_a_path_with_no_room_for_the_files_is_refused_at_once(output, monkeypatch):
    monkeypatch.setattr("medicare_quality.output._LONGEST_NAME", 5000)
    with pytest.raises(InputError, match="the path is too long"):
        run(output)
    assert list(output.glob(".medicare-quality-*")) == []


@pytest.mark.parametrize(
    ("encoding", "dash"), [("cp1252", "-"), ("cp437", "-"), ("utf-8", "\N{EN DASH}")]
)
def test_a_table_with_a_gap_can_be_printed_in_any_code_page(monkeypatch, encoding, dash):
    pipe = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", pipe)
    console.show("score  \N{EN DASH}")
    pipe.seek(0)
    assert pipe.read() == f"score  {dash}\n"


def test_dbt_ends_with_the_command_though_its_own_parent_lives(tmp_path):
    """A virtual environment's python.exe is a launcher, which this test stands for."""
    with subprocess.Popen([sys.executable, "-c", ""]) as command:
        ended = {"MEDICARE_QUALITY_PARENT": str(command.pid)}
    environment = os.environ | ended | {"PYTHONPATH": str(ROOT / "scripts")}
    dbt = [sys.executable, "-m", "medicare_quality.engines.dbt_main"]
    with subprocess.Popen(dbt, env=environment, stdin=subprocess.PIPE) as child:
        assert child.wait(timeout=120) == 1


def test_writing_to_a_dbt_that_has_ended_is_reported_as_that(tmp_path, monkeypatch):
    def invalid(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument")

    dbt = DbtProcess(tmp_path)
    dbt.warm_up().kill()
    monkeypatch.setattr("builtins.print", invalid)
    with pytest.raises(RunError, match="dbt stopped early"):
        dbt.build(tmp_path, {}, ["anything"])

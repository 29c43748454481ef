"""Calls dbt, and reads what became of each node."""

import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from itertools import starmap
from pathlib import Path
from typing import Any

from medicare_quality.console import tick
from medicare_quality.errors import RunError
from medicare_quality.resources import models_at_once


@dataclass(frozen=True)
class NodeResult:
    """What became of one model, seed or test."""

    name: str
    kind: str
    path: str
    status: str
    message: str
    failures: int
    severity: str
    description: str
    meta: Mapping[str, Any]
    sql: str
    seconds: float

    @property
    def is_result(self) -> bool:
        return self.kind == "model" and self.path.startswith("models/marts/")

    @property
    def is_provider_table(self) -> bool:
        return self.is_result and not self.meta.get("holds_patients")


@dataclass
class _Follower:
    """Shows progress, and collects dbt's errors."""

    complaints: list[str] = field(default_factory=list)

    def read(self, line: str) -> None:
        try:
            event = json.loads(line)
            info, data = event["info"], event["data"]
        except (ValueError, KeyError, TypeError):
            if not any(line.strip() in complaint for complaint in self.complaints):
                self.complaints.append(line.rstrip())
            return
        if info["level"] == "error":
            self.complaints.append(info["msg"])
        if info["name"] == "LogStartLine":
            tick(data["node_info"]["node_name"], data["index"], data["total"])


class DbtProcess:
    """dbt in a process of its own for each call, which releases the warehouse when it ends."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._child: subprocess.Popen[str] | None = None

    def warm_up(self) -> subprocess.Popen[str]:
        """Start the next call's process, so that dbt loads while the caller does other work."""
        self._child = self._child or subprocess.Popen(
            [sys.executable, "-m", "medicare_quality.engines.dbt_main"],
            cwd=self._folder,
            env=_environment() | {"MEDICARE_QUALITY_PARENT": str(os.getpid())},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
        return self._child

    def build(
        self,
        project: Path,
        variables: Mapping[str, object],
        select: Sequence[str],
        exclude: Sequence[str] = (),
    ) -> list[NodeResult]:
        """Run `dbt build` on the folder's warehouse. Failed nodes are returned, not raised."""
        arguments = _prepare(project, "duckdb", variables, select, exclude)
        arguments += ["--threads", str(models_at_once()), "--log-format", "json"]
        tick("compiling the SQL, which is kept for the next run like this one")
        child, follower = self.warm_up(), _Follower()
        with closing(self):
            # A child that has already failed says why in its output. Windows calls this EINVAL.
            with suppress(OSError):
                print(json.dumps(arguments), file=child.stdin, flush=True)
            for line in child.stdout or ():
                follower.read(line)
            status = child.wait()
        return _results(project, status in (0, 1), follower.complaints)

    def close(self) -> None:
        child, self._child = self._child, None
        if child:
            with suppress(OSError), child:
                child.kill()
                # On Windows that ends a launcher. dbt holds its folder until its output ends.
                child.communicate()


def build(
    project: Path,
    folder: Path,
    variables: Mapping[str, object],
    select: Sequence[str],
    exclude: Sequence[str] = (),
) -> list[NodeResult]:
    """One build on the warehouse in `folder`, with no process started ahead of it."""
    return DbtProcess(folder).build(project, variables, select, exclude)


def build_here(
    project: Path,
    target: str,
    variables: Mapping[str, object],
    select: Sequence[str],
    exclude: Sequence[str] = (),
) -> list[NodeResult]:
    """The same in this process, for an engine whose session lives in it."""
    from dbt.cli.main import dbtRunner

    arguments = _prepare(project, target, variables, select, exclude)

    def follow(event: Any) -> None:
        if event.info.name == "LogStartLine":
            tick(event.data.node_info.node_name, event.data.index, event.data.total)

    before = dict(os.environ)
    try:
        _use_environment(_environment())
        done = dbtRunner(callbacks=[follow]).invoke([*arguments, "--log-level", "none"])
    finally:
        _use_environment(before)
    return _results(project, done.exception is None, [str(done.exception)])


def _use_environment(variables: Mapping[str, str]) -> None:
    os.environ.clear()
    os.environ.update(variables)


def _prepare(
    project: Path,
    target: str,
    variables: Mapping[str, object],
    select: Sequence[str],
    exclude: Sequence[str],
) -> list[str]:
    """Remove the last call's results, and give dbt's arguments."""
    (project / "target" / "run_results.json").unlink(missing_ok=True)
    return [
        *("build", "--project-dir", str(project), "--profiles-dir", str(project)),
        *("--target", target, "--vars", json.dumps(variables)),
        *("--indirect-selection", "buildable", "--log-level-file", "none", "--no-use-colors"),
        *("--select", *select),
        *(("--exclude", *exclude) if exclude else ()),
    ]


def _environment() -> dict[str, str]:
    """The user's environment, less the settings meant for their own dbt projects."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("DBT_") and name != "MEDICARE_QUALITY_WAREHOUSE"
    }
    return kept | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1", "PYTHONWARNINGS": "ignore"}


def artifacts(project: Path) -> list[tuple[dict[str, Any], dict[str, Any]]]:
    """The manifest's node and the run's result, for each node of the last call."""
    run, manifest = (
        json.loads((project / "target" / name).read_text(encoding="utf-8"))
        for name in ("run_results.json", "manifest.json")
    )
    return [(manifest["nodes"][result["unique_id"]], result) for result in run["results"]]


def node_result(node: Mapping[str, Any], result: Mapping[str, Any]) -> NodeResult:
    return NodeResult(
        name=node["name"],
        kind=node["resource_type"],
        path=Path(node["original_file_path"]).as_posix(),
        status=result["status"],
        message=result["message"] or "",
        failures=result["failures"] or 0,
        severity="warning" if str(node["config"].get("severity")).lower() == "warn" else "error",
        description=" ".join(node["description"].split()),
        meta=node["config"].get("meta") or {},
        sql=result.get("compiled_code") or "",
        seconds=round(result["execution_time"], 2),
    )


def _results(project: Path, has_finished: bool, complaints: Sequence[str]) -> list[NodeResult]:
    if not has_finished or not (project / "target" / "run_results.json").exists():
        raise RunError("dbt stopped early.\n" + "\n".join(complaints[-20:]))
    return sorted(starmap(node_result, artifacts(project)), key=lambda result: result.name)

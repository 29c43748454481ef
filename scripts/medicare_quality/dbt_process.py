"""Calls dbt in a process of its own, which releases the warehouse when it ends."""

import json
import os
import subprocess
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from medicare_quality.console import progress
from medicare_quality.errors import RunError

_PROGRESS_STEPS = 4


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
    def is_provider_table(self) -> bool:
        is_mart = self.kind == "model" and self.path.startswith("models/marts/")
        return is_mart and not self.meta.get("holds_patients")


def build(
    project: Path,
    folder: Path,
    variables: Mapping[str, object],
    select: Sequence[str],
    exclude: Sequence[str] = (),
) -> list[NodeResult]:
    """Run `dbt build` on the warehouse in `folder`. Failed nodes are returned, not raised."""
    run_results = project / "target" / "run_results.json"
    run_results.unlink(missing_ok=True)
    command = [
        *(sys.executable, "-m", "medicare_quality.dbt_main", "build"),
        *("--project-dir", str(project), "--profiles-dir", str(project)),
        *("--vars", json.dumps(variables), "--indirect-selection", "buildable"),
        *("--log-format", "json", "--log-level-file", "none", "--no-use-colors"),
        *("--select", *select),
        *(("--exclude", *exclude) if exclude else ()),
    ]
    with subprocess.Popen(
        command,
        cwd=folder,
        env=_environment(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            complaints = _follow(process.stdout or ())
        except BaseException:
            process.kill()
            raise
    if process.returncode not in (0, 1) or not run_results.exists():
        raise RunError("dbt stopped early.\n" + "\n".join(complaints[-20:]))
    return _read_results(run_results, project / "target" / "manifest.json")


def _environment() -> dict[str, str]:
    """The user's environment, less the settings meant for their own dbt projects."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("DBT_") and name != "MEDICARE_QUALITY_WAREHOUSE"
    }
    return kept | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1", "PYTHONWARNINGS": "ignore"}


def _follow(lines: Iterable[str]) -> list[str]:
    """Show progress, and collect dbt's errors."""
    complaints = []
    shown = 0
    for line in lines:
        try:
            event = json.loads(line)
            info, data = event["info"], event["data"]
        except (ValueError, KeyError, TypeError):
            complaints.append(line.rstrip())
            continue
        if info["level"] == "error":
            complaints.append(info["msg"])
        if (
            info["name"] == "LogStartLine"
            and _PROGRESS_STEPS * data["index"] // data["total"] > shown
        ):
            shown += 1
            progress(f"  step {data['index']} of {data['total']}")
    return complaints


def _warns_only(node: Mapping[str, Any]) -> bool:
    return str(node["config"].get("severity")).lower() == "warn"


def _read_results(run_results: Path, manifest: Path) -> list[NodeResult]:
    nodes = json.loads(manifest.read_text(encoding="utf-8"))["nodes"]
    results = []
    for result in json.loads(run_results.read_text(encoding="utf-8"))["results"]:
        node = nodes[result["unique_id"]]
        results.append(
            NodeResult(
                name=node["name"],
                kind=node["resource_type"],
                path=Path(node["original_file_path"]).as_posix(),
                status=result["status"],
                message=result["message"] or "",
                failures=result["failures"] or 0,
                severity="warning" if _warns_only(node) else "error",
                description=" ".join(node["description"].split()),
                meta=node["config"].get("meta") or {},
                sql=result.get("compiled_code") or "",
                seconds=round(result["execution_time"], 2),
            )
        )
    return sorted(results, key=lambda result: result.name)

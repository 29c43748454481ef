"""Runs a recorded build again: every seed, model and test, with the SQL that dbt compiled.

It reports only success. Whatever fails is left for dbt to meet, and to describe.
"""

import time
from collections.abc import Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb

from medicare_quality.console import tick
from medicare_quality.engines.dbt_process import NodeResult, node_result
from medicare_quality.engines.recordings import Step
from medicare_quality.resources import models_at_once
from medicare_quality.warehouse import Connection, exactly, identifier

_SEED_FORMAT = "format csv, header true, delimiter ',', nullstr ['', 'null', 'NULL', 'Null']"


def replay(connection: Connection, steps: Mapping[str, Step], project: Path) -> list[NodeResult]:
    """Each node's result, or none at all if one fails."""
    parents = {name: step["node"]["depends_on"].get("nodes", ()) for name, step in steps.items()}
    graph = TopologicalSorter({name: steps.keys() & named for name, named in parents.items()})
    graph.prepare()
    for schema in {step["node"]["schema"] for step in steps.values() if step["table"]}:
        connection.execute(f"create schema if not exists {identifier(schema)}")
    places, ready = {name: place for place, name in enumerate(steps)}, list[str]()
    running: dict[Future[NodeResult], str] = {}
    results: list[NodeResult] = []
    cursors = [connection.cursor() for _ in range(models_at_once())]
    idle, busy = list(cursors), dict[str, Connection]()
    with ThreadPoolExecutor(len(cursors)) as pool:
        try:
            while graph.is_active():
                # dbt's own order runs each gate before the models that it guards.
                ready = sorted([*ready, *graph.get_ready()], key=places.__getitem__, reverse=True)
                while ready and idle:
                    busy[name := ready.pop()] = idle.pop()
                    running[pool.submit(_run, busy[name], steps[name], project)] = name
                    tick(steps[name]["node"]["name"], len(results), len(steps))
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    if isinstance(future.exception(), duckdb.Error):
                        return []
                    results.append(future.result())
                    if results[-1].status == "fail":
                        return []
                    graph.done(name := running.pop(future))
                    idle.append(busy.pop(name))
        finally:
            for cursor in cursors:
                cursor.interrupt()
            pool.shutdown()
            for cursor in cursors:
                cursor.close()
    return sorted(results, key=lambda result: result.name)


def _run(cursor: Connection, step: Step, project: Path) -> NodeResult:
    node, started = step["node"], time.perf_counter()
    relation, sql, config = node["relation_name"], node["compiled_code"], node["config"]
    status, failures = "success", 0
    if node["resource_type"] == "test":
        count = config["fail_calc"]
        [(failures, warns, fails)] = cursor.execute(
            f"select {count}, {count} {config['warn_if']}, {count} {config['error_if']} "
            f"from (\n{sql}\n)"
        ).fetchall()
        stops = fails and config["severity"].lower() == "error"
        status = "fail" if stops else "warn" if warns else "pass"
    elif not step["table"]:
        cursor.execute(f"create view {relation} as (\n{sql}\n)")
    elif node["resource_type"] == "seed":
        path = exactly(project / node["original_file_path"])
        cursor.execute(f"{step['table']} copy {relation} from {path} ({_SEED_FORMAT})")
    else:
        cursor.execute(f"{step['table']} insert into {relation} by name (\n{sql}\n)")
    result = {"status": status, "failures": failures, "message": "", "compiled_code": sql}
    return node_result(node, result | {"execution_time": time.perf_counter() - started})

"""Runs a finished warehouse's compiled models again on a changed input, with no dbt and no fit."""

import re
from contextlib import contextmanager
from graphlib import TopologicalSorter

import duckdb

_REFERENCE = re.compile(r'"?warehouse"?\."?(\w+)"?\."?(\w+)"?')


class Replay:
    """Holds `targets` and all that they read as tables in memory. Inputs are named input_TABLE.

    The models in `held` keep the rows that the warehouse has."""

    def __init__(self, warehouse, targets, held=()):
        self.connection = duckdb.connect(config={"threads": 1})
        self.connection.execute(f"attach '{warehouse}' as warehouse (read_only)")
        compiled = dict(self.connection.execute("from warehouse.compiled_models").fetchall())
        self.models, self.parents, sources = {}, {}, {}
        waiting = list(targets)
        while waiting:
            name = waiting.pop()
            if name in compiled and name not in (*self.models, *held):
                found = {_local(m): m[0] for m in _REFERENCE.finditer(compiled[name])}
                self.models[name] = _REFERENCE.sub(_local, compiled[name])
                self.parents[name] = set(found)
                sources |= found
                waiting += found
        self.order = list(TopologicalSorter(self.parents).static_order())
        for name in self.order:
            self._build(name, self.models.get(name) or f"from {sources[name]}")
        self.connection.execute("detach warehouse")
        self.checksums = {name: self._checksum(name) for name in self.order}

    def _build(self, name, query):
        self.connection.execute(f"create or replace table {name} as (\n{query}\n)")

    def _checksum(self, name):
        return self.connection.execute(f"select sum(hash(t)) from {name} as t").fetchall()

    @contextmanager
    def after(self, change):
        """The connection, with every model that the SQL `change` reaches rebuilt."""
        self.connection.begin()
        try:
            self.connection.execute(change)
            changed = set()
            for name in self.order:
                if name in self.models and changed.isdisjoint(self.parents[name]):
                    continue
                if name in self.models:
                    self._build(name, self.models[name])
                if self._checksum(name) != self.checksums[name]:
                    changed.add(name)
            assert changed, "the change left the input as it was"
            yield self.connection
        finally:
            self.connection.rollback()


def _local(match):
    schema, name = match.groups()
    return name if schema == "main" else f"input_{name.removeprefix('demo_')}"

"""Rebuilds each model of a warehouse from the same rows in other orders."""

import re
from graphlib import TopologicalSorter

import duckdb

_REFERENCE = re.compile(r'"?warehouse"?\."?(\w+)"?\."?(\w+)"?')


def models_that_depend_on_row_order(warehouse, shuffles=2):
    """Doubles are compared to the last bit, as a fit magnifies any difference."""
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        models = dict(connection.table("compiled_models").fetchall())
        parents = {name: set(_REFERENCE.findall(sql)) for name, sql in models.items()}
        schemas = {name: schema for found in parents.values() for schema, name in found}
        graph = {name: {parent for _, parent in found} for name, found in parents.items()}
        differing = set()
        for name in TopologicalSorter(graph).static_order():
            if name not in models:
                connection.execute(f"create temp table s0_{name} as from {schemas[name]}.{name}")
            for shuffle in range(shuffles + 1):
                if name in models:
                    query = _REFERENCE.sub(rf"s{shuffle}_\2", models[name])
                    connection.execute(f"create or replace temp table built as (\n{query}\n)")
                    if shuffle == 0:
                        connection.execute(f"alter table built rename to s0_{name}")
                    elif _differ(connection, "built", f"s0_{name}"):
                        differing.add(name)
                if shuffle:
                    connection.execute(
                        f"create temp table s{shuffle}_{name} as "
                        f"from s0_{name} order by hash(rowid, {shuffle})"
                    )
    return sorted(differing)


def _differ(connection, left, right):
    query = f"(from {left} except all from {right}) union all (from {right} except all from {left})"
    return connection.execute(f"{query} limit 1").fetchall() != []

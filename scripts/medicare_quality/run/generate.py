"""Writes the synthetic population as input files."""

from pathlib import Path
from tempfile import TemporaryDirectory

from medicare_quality.console import counted, progress
from medicare_quality.engines.duckdb_engine import DuckEngine
from medicare_quality.errors import InputError
from medicare_quality.handover import exchange
from medicare_quality.intake.tables import input_tables
from medicare_quality.output import refuse_open_files
from medicare_quality.project import scratch_project
from medicare_quality.resources import share_contents
from medicare_quality.run.gates import enforce_gates
from medicare_quality.run.options import Population
from medicare_quality.warehouse import WAREHOUSE_FILE, connect, export_query

_NOTICE_FILE = "_SYNTHETIC.txt"
_NOTICE = "Synthetic data from medicare-quality generate. No patient or facility here is real.\n"
# Each layer's model of a table is built on the one before, so the last that exists is the table.
_LAYERS = ("demo", "demo_untidy", "demo_current")
# Left from an earlier population, these would name patients that the folder no longer has.
_CURRENT_YEAR_ONLY = ("vascular_accesses", "waitlistings")


def generate(target: Path, population: Population, file_format: str) -> str:
    """Returns the closing summary. Only a folder of earlier synthetic data is written over."""
    if target.exists() and not target.is_dir():
        raise InputError(f"{target}: not a folder.")
    earlier = [
        path
        for table in input_tables()
        for suffix in ("csv", "parquet")
        if (path := target / f"{table}.{suffix}").exists()
    ]
    if earlier and not (target / _NOTICE_FILE).exists():
        raise InputError(f"{earlier[0]}: already exists and is not synthetic. Choose a new folder.")
    refuse_open_files(earlier)
    target.mkdir(parents=True, exist_ok=True)

    with (
        TemporaryDirectory(prefix=".medicare-quality-", dir=target) as name,
        scratch_project(with_demo=True) as project,
    ):
        folder = Path(name)
        progress(f"Generating {counted(population.patients, 'synthetic patient')}")
        engine = DuckEngine(folder / WAREHOUSE_FILE)
        results = engine.build(project, population.variables(), ["+path:models/demo"])
        enforce_gates(results, engine)
        built = {result.name for result in results}
        tables = {
            table: model
            for table in input_tables()
            for layer in _LAYERS
            if (model := f"{layer}_{table}") in built
        }
        with connect(folder / WAREHOUSE_FILE, read_only=True) as connection:
            for table, model in tables.items():
                query = f"select * from main_demo.{model}"
                export_query(connection, query, folder / f"{table}.{file_format}")

        (target / _NOTICE_FILE).write_text(_NOTICE, encoding="utf-8")
        old = [path.name for path in earlier if path.stem in (*tables, *_CURRENT_YEAR_ONLY)]
        share_contents(folder)
        exchange(folder, target, old, [f"{table}.{file_format}" for table in tables])
    return f"Wrote {counted(len(tables), 'table')} of synthetic data to {target}"

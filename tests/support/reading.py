"""Reads files with the intake code alone, and no dbt."""

import io
import re
import zipfile
from pathlib import Path
from tempfile import mkdtemp

import duckdb

from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import input_tables
from medicare_quality.intake.unpacking import unpack


def saved(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def read(path, table, columns, zone="UTC"):
    """The chosen columns of a file's rows, in the file's order."""
    scratch = Path(mkdtemp(dir=path.parent))
    with duckdb.connect() as connection:
        connection.execute(f"set timezone = '{zone}'")
        create_table(connection, "rows", input_tables()[table])
        for source in unpack(path, scratch):
            read_file(connection, source, input_tables()[table], "rows", scratch)
        return connection.execute(
            f"select {columns} from rows order by source_file, source_row"
        ).fetchall()


def rows_of_case(output, case, query):
    """A query, less its `select`, of the input tables' rows from the folder in/`case`."""
    own = rf"from (from input.\1 where contains(replace(source_file, chr(92), '/'), '/in/{case}/'))"
    return output.rows("select " + re.sub(r"from (\w+)", own, query) + " order by all")

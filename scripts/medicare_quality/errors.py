"""Failures that are reported to the user without a traceback."""

from pathlib import Path


class RunError(Exception):
    """The run could not finish."""

    exit_status = 1


class InputError(RunError):
    """The input or the command line is at fault."""

    exit_status = 2


def located(file: Path | str, row: int | None, column: str | None = None) -> str:
    """Where in the input something is. Rows count from 1 and include the header."""
    parts = [str(file)]
    if row is not None:
        parts.append(f"row {row}")
    if column is not None:
        parts.append(f"column {column}")
    return ", ".join(parts)

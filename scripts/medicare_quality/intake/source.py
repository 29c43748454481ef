"""A file that is ready for the reader."""

import os
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkstemp

PARQUET_SUFFIXES = (".parquet", ".pq")


@dataclass(frozen=True)
class Source:
    """`path` is what to read, and `name` what the user knows it as.

    `members` are the folders and the file that lead to it within an archive.
    """

    path: Path
    name: str
    sheet: str | None = None
    members: tuple[str, ...] = ()

    @property
    def is_parquet(self) -> bool:
        return self.path.suffix.lower() in PARQUET_SUFFIXES


def new_file(scratch: Path, suffix: str) -> Path:
    handle, name = mkstemp(suffix=suffix, dir=scratch)
    os.close(handle)
    return Path(name)

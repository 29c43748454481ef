"""Unpacks a user's file into plain CSV or Parquet that the reader can take."""

import gzip
import zlib
from dataclasses import replace
from io import BufferedIOBase
from pathlib import Path, PurePosixPath
from typing import IO
from zipfile import BadZipFile, ZipFile

from medicare_quality.errors import InputError
from medicare_quality.intake import conversions, limits
from medicare_quality.intake.source import PARQUET_SUFFIXES, Source, new_file

_CONVERSIONS = {
    ".json": conversions.from_json,
    ".xlsx": conversions.from_workbook,
    ".sas7bdat": conversions.from_sas,
}
_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", *PARQUET_SUFFIXES, *_CONVERSIONS)
_CHUNK_BYTES = 1 << 22


def is_readable(path: Path) -> bool:
    return path.suffix.lower() == ".zip" or _is_table(path.name)


def _is_table(name: str) -> bool:
    return name.lower().removesuffix(".gz").endswith(_SUFFIXES)


def unpack(path: Path, scratch: Path) -> list[Source]:
    """One source, or one for each member of an archive and each sheet of a workbook."""
    packed = path.stat().st_size
    whole = Source(path, str(path))
    sources = []
    for source in _unzipped(whole, scratch) if path.suffix.lower() == ".zip" else [whole]:
        if source.path.suffix.lower() == ".gz":
            source = _gunzipped(source, scratch, packed)
        convert = _CONVERSIONS.get(source.path.suffix.lower())
        sources += convert(source, scratch) if convert else [source]
    return sources


def _copy(stream: IO[bytes] | BufferedIOBase, target: Path, name: str, packed: int) -> None:
    with target.open("wb") as file:
        while chunk := stream.read(_CHUNK_BYTES):
            limits.check_expansion(name, packed, file.tell() + len(chunk))
            file.write(chunk)


def _gunzipped(source: Source, scratch: Path, packed: int) -> Source:
    plain = new_file(scratch, Path(source.path.stem).suffix)
    try:
        with gzip.open(source.path) as stream:
            _copy(stream, plain, source.name, packed)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError(f"{source.name}: not a whole gzip file.") from None
    return replace(source, path=plain)


def _unzipped(source: Source, scratch: Path) -> list[Source]:
    """Members are written under names of our own, so theirs cannot lead outside the folder."""
    sources, packed = [], source.path.stat().st_size
    try:
        with ZipFile(source.path) as archive:
            entries = sorted(archive.infolist(), key=lambda entry: entry.filename)
            if len(entries) > limits.ARCHIVE_MEMBERS:
                raise InputError(f"{source.name}: it has over {limits.ARCHIVE_MEMBERS:,} files.")
            limits.check_expansion(source.name, packed, sum(entry.file_size for entry in entries))
            for entry in entries:
                member = PurePosixPath(entry.filename)
                name = f"{source.name}/{member}"
                if member.suffix.lower() == ".zip":
                    raise InputError(f"{name}: a zip inside a zip is not read. Unpack it.")
                if _is_table(member.name) and not member.name.startswith((".", "_", "~$")):
                    suffixes = member.suffixes[-2 if member.suffix.lower() == ".gz" else -1 :]
                    plain = new_file(scratch, "".join(suffixes))
                    with archive.open(entry) as stream:
                        _copy(stream, plain, name, packed)
                    sources.append(Source(plain, name, members=member.parts))
    except (BadZipFile, EOFError, zlib.error, RuntimeError):
        raise InputError(f"{source.name}: not a whole zip file with no password.") from None
    return sources

"""Progress messages. They go to standard error, which leaves standard output to the summary."""

import sys


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"

"""What is printed. Progress goes to standard error, and the summary to standard output."""

import sys


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def show(text: str) -> None:
    """Windows writes to a pipe in one code page and reads it in another, which garbles a dash."""
    is_unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    print(text if is_unicode else text.replace("\N{EN DASH}", "-"))


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"

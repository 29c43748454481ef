"""What is printed. Progress goes to standard error, and the summary to standard output."""

import shutil
import sys

_BAR = 20


def tick(message: str = "", done: int = 0, total: int = 0) -> None:
    """On a terminal, a line that the next one overwrites. A log gets nothing."""
    if sys.stderr.isatty():
        bar = f"[{'#' * (_BAR * done // total):.<{_BAR}}] {done:,}/{total:,} " if total else ""
        width = shutil.get_terminal_size().columns - 1
        line = "".join(filter(str.isprintable, f"  {bar}{message}"))
        print(f"\r{line:<{width}.{width}}\r", end="", file=sys.stderr, flush=True)


def progress(message: str) -> None:
    """A line that stays, for the start of a stage or for what the user must know."""
    tick()
    print(message, file=sys.stderr, flush=True)


def show(text: str) -> None:
    """Windows writes to a pipe in one code page and reads it in another, which garbles a dash."""
    tick()
    is_unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    print(text if is_unicode else text.replace("\N{EN DASH}", "-"))


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"

"""The medicare-quality command: its arguments, and what it prints."""

import os

# NumPy reads this as it loads. The fits' matrices are narrow, and where another program wants a
# core, threads that wait for each other make them three times slower.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from medicare_quality.cli.commands import main

__all__ = ["main"]

"""One call to dbt, as a child that ends when its parent does.

Given no arguments, it loads dbt and then waits for them, as a JSON list on standard input.
"""

import gc
import json
import os
import sys
import threading
import time
from contextlib import suppress
from importlib import import_module

import psutil


def _end_with(parent: int) -> None:
    """On Windows the parent is only a launcher, and its id stays the same after it has ended."""
    command = int(os.environ.get("MEDICARE_QUALITY_PARENT", parent))
    while os.getppid() == parent and psutil.pid_exists(command):
        time.sleep(0.2)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    # dbt makes millions of lasting objects, and collecting less often saves a tenth of its time.
    gc.set_threshold(100_000, 50, 100)

    from dbt.cli.main import dbtRunner

    # Only a head start: dbt loads what it needs, whatever a release calls it.
    for module in ("dbt.task.build", "dbt.adapters.duckdb"):
        with suppress(ImportError):
            import_module(module)
    gc.freeze()
    done = dbtRunner().invoke(sys.argv[1:] or json.loads(sys.stdin.readline()))
    if done.exception:
        # dbt logs none that it meets before it has read its arguments.
        print(done.exception, file=sys.stderr)
    sys.exit(0 if done.success else 2 if done.exception else 1)

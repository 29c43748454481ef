"""Writes tables a row at a time, so that no more than one patient is held in memory."""

import csv
from contextlib import ExitStack


class Tables(ExitStack):
    """A folder of CSV files. A table's first row sets its columns."""

    def __init__(self, folder):
        super().__init__()
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.writers = {}

    def add(self, table, row):
        if table not in self.writers:
            path = self.folder / f"{table}.csv"
            file = self.enter_context(path.open("w", encoding="utf-8", newline=""))
            self.writers[table] = csv.DictWriter(file, list(row))
            self.writers[table].writeheader()
        self.writers[table].writerow(row)

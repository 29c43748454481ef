"""Keeps the import paths and names of release 0.1.0 working."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

_PACKAGE = "medicare_quality."
_FOLDERS = {
    "cli": "arguments",
    "run": "benchmark check gates generate options pipeline plan stopwatch",
    "reports": "explain export formats results summary what_if",
    "intake": "user_seeds",
    "engines": "dbt_main dbt_process",
}
_MOVED = {name: f"{folder}.{name}" for folder, names in _FOLDERS.items() for name in names.split()}
_MOVED["stats.readmission_test"] = "stats.readmission_inference"
_MOVED |= dict.fromkeys(("parse_cache", "engines.parse_cache"), "_released.retired")
# The names that retired.py now holds, by the module that had them.
_RETIRED = {
    "handover": ("READY_FOLDER",),
    "project": ("drop_models", "drop_gates"),
    "reports.overview": ("overview",),
    "reports.what_if": ("store_models",),
    "intake.claim_layouts": ("ROWS", "convert"),
    "intake.values": ("IS_SPREADSHEET_DAY",),
}


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        name = self.name.removeprefix(_PACKAGE)
        if name in _MOVED:
            sys.modules[self.name] = import_module(_PACKAGE + _MOVED[name])
            return

        def retired(attribute: str) -> object:
            if attribute not in _RETIRED[name]:
                raise AttributeError(f"module {self.name!r} has no attribute {attribute!r}")
            return getattr(import_module(f"{__name__}.retired"), attribute)

        super().exec_module(module)
        vars(module)["__getattr__"] = retired


class Finder:
    """Gives a moved module under its old name too, as the same object."""

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, _: object = None, /) -> ModuleSpec | None:
        short = name.removeprefix(_PACKAGE) if name.startswith(_PACKAGE) else None
        if short in _MOVED:
            return ModuleSpec(name, _Loader(name, __file__))
        if short in _RETIRED and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _Loader(name, spec.origin)
            return spec
        return None

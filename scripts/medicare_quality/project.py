"""The dbt project that ships with the package, and the scratch copies that runs work in."""

import csv
import shutil
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

_FILES = ("dbt_project.yml", "profiles.yml")
_FOLDERS = ("macros", "models", "seeds", "tests/data", "tests/generic")


def project_root() -> Path:
    """The copy inside an installed package, or else the checkout that holds this file."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]


def read_yaml(relative_path: str) -> Any:
    text = (project_root() / relative_path).read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def seed_files(project: Path) -> dict[str, Path]:
    return {path.stem: path for path in project.glob("seeds/*/*.csv")}


def read_seed(relative_path: str, project: Path) -> list[dict[str, str]]:
    """A seed's name is enough, since no two share one."""
    with seed_files(project)[Path(relative_path).stem].open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def fitted_seeds(part: str) -> dict[str, dict[str, str]]:
    """The columns and types of each fitted seed that is tagged with `part`."""
    configs = {s["name"]: s["config"] for s in read_yaml("seeds/fitted/_seeds.yml")["seeds"]}
    return {name: own["column_types"] for name, own in configs.items() if part in own["tags"]}


def disabled_files(parts: Collection[str]) -> Iterator[str]:
    """Patterns for the folders whose tags name parts, and none of these. See macros/switch.sql."""
    models = project_root() / "models"
    settings = read_yaml("dbt_project.yml")["models"]["medicare_quality"]
    for folder in sorted({path.parent.relative_to(models) for path in models.rglob("*.sql")}):
        level, tags = settings, set[str]()
        for name in folder.parts:
            level = level.get(name, {})
            tags.update(level.get("+tags", ()))
        if tags - {"across", "demo", "untidy_demo", "current_demo"} and tags.isdisjoint(parts):
            yield f"models/{folder.as_posix()}/*.*"


def gate_files(tables: Iterable[str]) -> list[str]:
    return [f"models/staging/gates/{table}.yml" for table in sorted(tables)]


def skip_parsing(project: Path, patterns: Iterable[str]) -> None:
    """Parsing is much of a small run's time, so spare dbt the files that it would not use."""
    with (project / ".dbtignore").open("a", encoding="utf-8") as file:
        file.writelines(f"{pattern}\n" for pattern in patterns)


@contextmanager
def scratch_project(*, with_demo: bool) -> Iterator[Path]:
    """A copy for dbt to write in, and for the user's seeds."""
    # On Windows dbt can write paths that are too long to remove.
    with TemporaryDirectory(prefix="medicare-quality-", ignore_cleanup_errors=True) as name:
        copy = Path(name)
        for file in _FILES:
            shutil.copyfile(project_root() / file, copy / file)
        for folder in _FOLDERS:
            shutil.copytree(project_root() / folder, copy / folder, copy_function=shutil.copyfile)
        unused = ["*_unit_tests.yml", "models/staging/layouts/**"]
        skip_parsing(copy, unused if with_demo else [*unused, "models/demo/"])
        yield copy

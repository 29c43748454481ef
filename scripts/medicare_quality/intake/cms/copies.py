"""Keeps one value where several of CMS's files print it.

A download has a year's results both in one complete file and in a file for each measure, and
several downloads repeat a year. The fuller file stands, and of two alike the later release.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from medicare_quality.console import counted
from medicare_quality.findings import Finding
from medicare_quality.intake.cms.datasets import SAME_CCN, Dataset, released, title_of
from medicare_quality.warehouse import Connection

_DESCRIPTIVE = "('name', 'address', 'city', 'state', 'certified_date')"


def drop_copies(
    connection: Connection, relation: str, datasets: Sequence[Dataset]
) -> Iterator[Finding]:
    """Two files of one layout in one folder have no order, so a difference is left for the gate."""
    folders = list(dict.fromkeys(dataset.path.parent for dataset in datasets))

    def release(dataset: Dataset) -> tuple[int, ...]:
        return *(released(dataset.path.parent) or (0, 0)), folders.index(dataset.path.parent)

    def standing(dataset: Dataset) -> tuple[int, ...]:
        return len(dataset.slots), *release(dataset)

    ranked = sorted(datasets, key=release)
    yield from _drop_earlier_ratings(connection, relation, ranked)
    yield from _drop_contradicted(connection, relation, datasets)
    yield from _drop_earlier_impact_files(connection, relation, ranked)
    levels = sorted(set(map(standing, ranked)))
    files = [(name, levels.index(standing(d))) for d in ranked for name in d.names]
    connection.execute(
        f"""create temp table copies as
        select cells.rowid as id, source_file, field, number_value, level,
            first(source_file) over copy as kept_file, first(number_value) over copy as kept_number,
            first(level) over copy as kept_level
        from {relation} as cells
        join (select unnest(?) as source_file, unnest(?) as level) using (source_file)
        where ccn is not null
        window copy as (
            partition by kind, year, period, {SAME_CCN}, measure_id, field
            order by field not like '%score' and number_value is null,
                level desc, source_file desc
        )
        qualify source_file != kept_file and (
            level != kept_level or field in {_DESCRIPTIVE}
            or number_value is not distinct from kept_number
        )""",
        [[name for name, _ in files], [level for _, level in files]],
    )
    differing = connection.execute(
        """select source_file, min(kept_file), count(*) from copies
        where field like '%score' and number_value is distinct from kept_number
        group by all order by all"""
    ).fetchall()
    connection.execute(f"delete from {relation} where rowid in (select id from copies)")
    connection.execute("drop table copies")
    for name, kept, count in differing:
        message = f"{counted(count, 'score')} not the same in {kept}, which was used."
        yield Finding("warning", "superseded_values", message, name, rows=count)


def _drop_contradicted(
    connection: Connection, relation: str, datasets: Sequence[Dataset]
) -> Iterator[Finding]:
    """A measure's file with other scores than the complete file beside it is not that year's."""
    tables = [dataset for dataset in datasets if dataset.file.kind == "qip"]
    for whole in (dataset for dataset in tables if dataset.has_totals):
        parts = [
            name
            for part in tables
            if part.path.parent == whole.path.parent and not part.has_totals
            for name in part.names
        ]
        scores = f"""select source_file, year, {SAME_CCN} as ccn, measure_id, number_value
            from {relation} where field = 'score' and source_file in (select unnest(?::text[]))"""
        for (name,) in connection.execute(
            f"""select part.source_file from ({scores}) as part
            join ({scores}) as whole using (year, ccn, measure_id)
            where coalesce(part.number_value, whole.number_value) is not null
            group by all having count(*) >= 3
                and 3 * count_if(part.number_value is distinct from whole.number_value) > count(*)
            order by all""",
            [parts, whole.names],
        ).fetchall():
            connection.execute(f"delete from {relation} where source_file = ?", [name])
            message = f"its scores are not those of {whole.names[0]}. It was left out."
            yield Finding("warning", "file_of_another_year", message, name)


def _drop_earlier_ratings(
    connection: Connection, relation: str, ranked: Sequence[Dataset]
) -> Iterator[Finding]:
    """Stars rank a release's facilities against each other, so two releases are not blended."""
    releases = [dataset for dataset in ranked if dataset.file.kind == "dfc"]
    for position, earlier in enumerate(releases):
        for later in reversed(releases[position + 1 :]):
            is_repeat = 10 * len(earlier.roster & later.roster) >= 9 * len(earlier.roster)
            if (
                is_repeat
                and later.period == earlier.period
                and later.path.parent != earlier.path.parent
            ):
                connection.execute(
                    f"delete from {relation} where source_file in (select unnest(?))",
                    [earlier.names],
                )
                message = f"not used, since {later.names[0]} covers the same period."
                yield Finding("warning", "superseded_values", message, earlier.names[0])
                break


def _stage(dataset: Dataset) -> int:
    """A correction follows the final rule, and that the proposed one."""
    source = dataset.sources[0]
    for text in (*title_of(source, dataset.file.header_row), source.sheet or "", dataset.path.name):
        words = " ".join(re.findall("[a-z]+", text.lower()))
        for stage, pattern in (
            (0, r"proposed|nprm"),
            (2, r"correct|interim|\b(cn|ca|ifc)\b"),
            (1, r"final|\bfr\b"),
        ):
            if re.search(pattern, words):
                return stage
    return 1


def _drop_earlier_impact_files(
    connection: Connection, relation: str, ranked: Sequence[Dataset]
) -> Iterator[Finding]:
    """CMS's zip has a year's file as text and as a workbook, and again for each correction."""
    files = sorted((dataset for dataset in ranked if dataset.file.kind == "impact"), key=_stage)
    rows = f"""select rowid as id, year, {SAME_CCN} as ccn, field, number_value from {relation}
        where source_file in (select unnest(?))"""
    for later, earlier in combinations(reversed(files), 2):
        names = [earlier.names, later.names]
        [(count,)] = connection.execute(
            f"""select count(distinct ccn) from ({rows}) as old
            join ({rows}) as new using (year, ccn, field)
            where abs(old.number_value - new.number_value) > 0.0001 * (1 + new.number_value)""",
            names,
        ).fetchall()
        connection.execute(
            f"""delete from {relation} where rowid in (
                select id from ({rows}) semi join ({rows}) using (year, ccn))""",
            names,
        )
        if count:
            message = (
                f"{counted(count, 'hospital')} not the same in {later.names[0]}, which was used."
            )
            yield Finding("warning", "superseded_values", message, earlier.names[0], rows=count)

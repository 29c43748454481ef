"""Small SVG charts. Each has a text alternative, and none relies on colour alone."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import accumulate, pairwise
from typing import SupportsFloat

from markupsafe import Markup

from medicare_quality.reports import trends
from medicare_quality.reports.formats import shown
from medicare_quality.reports.results import Row

_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 330, 10, 150
Point = tuple[SupportsFloat, SupportsFloat]


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: SupportsFloat) -> float:
        share = (float(value) - self.low) / ((self.high - self.low) or 1)
        if not 0 <= share <= 1:
            share = share > 1
        return int(10 * (self.start + share * (self.end - self.start)) + 0.5) / 10


def _svg(label: str, parts: Iterable[str], height: int = 188, width: int = 340) -> Markup:
    frame = f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(label)}"'
    return Markup(f"<svg {frame}>{''.join(parts)}</svg>")


@cache
def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(str(text))}</text>'


def _path(style: str, steps: str) -> str:
    return f'<path class="{escape(style)}" d="{steps}"/>'


def _line(style: str, points: Iterable[Point], x: _Scale, y: _Scale) -> str:
    return _path(style, "M" + "L".join(f"{x(a)} {y(b)}" for a, b in points))


def _dots(style: str, points: Iterable[Point], x: _Scale, y: _Scale) -> str:
    return _path(f"dots {style}", "".join(sorted({f"M{x(a)} {y(b)}h.01" for a, b in points})))


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers that cover the range."""
    span = (high - low) or 1
    unit = 10 ** math.floor(math.log10(span / 4))
    step = next(unit * factor for factor in (1, 2, 5, 10) if span / (unit * factor) <= 5)
    first = math.floor(low / step)
    return [float(n * step) for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _vertical(low: float, high: float) -> tuple[_Scale, list[str]]:
    y, axis = _axis(*_ticks(low, high))
    return y, [axis]


@cache
def _axis(*ticks: float) -> tuple[_Scale, str]:
    y = _Scale(ticks[0], ticks[-1], _BOTTOM, _TOP)
    grid = _path("grid", "".join(f"M{_LEFT} {y(tick)}H{_RIGHT}" for tick in ticks))
    return y, grid + "".join(_text(_LEFT - 5, y(tick) + 4, shown(tick), "end") for tick in ticks)


def _caption(text: str) -> str:
    return _text((_LEFT + _RIGHT) / 2, _BOTTOM + 32, text)


def bars(counts: Mapping[str, int], axis: str) -> Markup:
    y, parts = _vertical(0, max(4, *counts.values()))
    step = (_RIGHT - _LEFT) / len(counts)
    for index, (name, count) in enumerate(counts.items()):
        left = _LEFT + step * (index + 0.08)
        parts.append(_path("bar", f"M{left:.1f} {_BOTTOM}V{y(count)}h{0.84 * step:.1f}V{_BOTTOM}z"))
        if index % math.ceil(len(counts) / 11) == 0:
            parts.append(_text(round(left + 0.42 * step, 1), _BOTTOM + 14, name))
    label = ", ".join(f"{name}: {count}" for name, count in counts.items())
    return _svg(f"Counts by {axis}. {label}", [*parts, _caption(axis)])


def trend(months: Sequence[Row], threshold: SupportsFloat | None = None) -> Markup:
    points = [(row["month"].month, row["rate"]) for row in months]
    return _series(points, [f"{row['month']:%b %Y}" for row in months], "month", threshold)


def scree(factors: Sequence[Row]) -> Markup:
    points = [(row["factor"], row["eigenvalue"]) for row in factors]
    return _series(points, [str(row["factor"]) for row in factors], "factor")


def _series(
    points: Sequence[Point], names: Sequence[str], axis: str, standard: SupportsFloat | None = None
) -> Markup:
    """Of the `names`, the first and last are drawn."""
    values = [float(value) for _, value in points] + ([] if standard is None else [float(standard)])
    y, parts = _vertical(min(*values, max(max(values) - 1, 0)), max(values))
    x = _Scale(float(points[0][0]), float(points[-1][0]), _LEFT + 6, _RIGHT - 6)
    parts += [_line("line", points, x, y), _dots("own", points, x, y), _caption(axis)]
    parts += [_text(_LEFT, _BOTTOM + 14, names[0], "start")]
    parts += [_text(_RIGHT, _BOTTOM + 14, names[-1], "end")]
    if standard is not None:
        parts.append(_path("standard", f"M{_LEFT} {y(standard)}H{_RIGHT}"))
    label = ", ".join(f"{n}: {shown(v)}" for n, (_, v) in zip(names, points, strict=True))
    return _svg(f"By {axis}. {label}", parts)


def funnel(groups: Mapping[str, Sequence[Point]]) -> Markup:
    """Ratios against expected counts, by category, with the rough 95% band of chance alone."""
    points = [(float(a), float(b)) for group in groups.values() for a, b in group]
    y, parts = _vertical(0, min(4, max(2, *(ratio for _, ratio in points))))
    ticks = _ticks(0, max(expected for expected, _ in points))
    x = _Scale(0, ticks[-1], _LEFT, _RIGHT - 8)
    parts += [_dots(name, group, x, y) for name, group in groups.items()]
    sizes = [x.high * (step / 40) ** 2 for step in range(1, 41)]
    for side in (-1.96, 0, 1.96):
        parts.append(_line("guide", [(n, 1 + side / math.sqrt(n)) for n in sizes], x, y))
    parts += [_text(x(tick), _BOTTOM + 14, shown(tick)) for tick in ticks]
    label = ", ".join(f"{len(group)} {name.replace('_', ' ')}" for name, group in groups.items())
    return _svg(f"Funnel plot: {label}", [*parts, _caption("expected events")])


def standing(
    rate: SupportsFloat, threshold: float, benchmark: float, baseline: SupportsFloat | None
) -> str:
    """A rate against its standards, with better to the right. A page has many, so it is plain."""
    own = float(rate)
    before = own if baseline is None else float(baseline)
    low, high = min(own, before, threshold, benchmark), max(own, before, threshold, benchmark)
    worst, step = (low, 184) if benchmark >= threshold else (high, -184)
    x, start, end, was = [
        round(8 + step * (mark - worst) / ((high - low) or 1))
        for mark in (own, threshold, benchmark, before)
    ]
    where = "Short of the threshold" if step * (own - threshold) < 0 else "Short of the benchmark"
    return (
        f'<svg viewBox="0 0 200 22" role="img" '
        f'aria-label="{"Meets the benchmark" if step * (own - benchmark) >= 0 else where}">'
        f'<path class="grid" d="M0 11H200"/><path class="band" d="M{start} 4H{end}v14H{start}z"/>'
        + ("" if baseline is None else f'<path class="baseline" d="M{was} 5l6 6l-6 6l-6 -6z"/>')
        + f'<path class="dots own large" d="M{x} 11h.01"/></svg>'
    )


def history(points: Sequence[trends.Point], name: str) -> Markup:
    """A result by year, with its standard, and the middle half of the input and of the state."""
    boxes = [
        (point.year, side, [point.norm[prefix + quartile] for quartile in trends.QUARTILES])
        for point in points
        for side, prefix in enumerate(("", "state_"))
        if point.norm.get(f"{prefix}median") is not None
    ]
    values = [v for point in points for v in (point.value, point.standard) if v is not None]
    values += [value for _, _, quartiles in boxes for value in quartiles]
    y, parts = _vertical(float(min(values)), float(max(values)))
    # Years that are missing leave one empty slot, and break the line.
    slots = [0, *accumulate(min(b.year - a.year, 2) for a, b in pairwise(points))]
    slot = (_RIGHT - _LEFT) / (slots[-1] + 1)
    width = min(round(slot / 3), 14)
    x = {p.year: round(_LEFT + slot * (n + 0.5)) for p, n in zip(points, slots, strict=True)}
    steps = dict.fromkeys(("band", "state", "median", "standard", "line", "own", "marked"), "")
    for year, side, quartiles in boxes:
        left, (worse, median, better) = x[year] + (side - 1) * width, map(y, quartiles)
        steps["state" if side else "band"] += f"M{left} {worse}V{better}h{width}V{worse}z"
        steps["median"] += f"M{left} {median}h{width}"
    for point in points:
        at, own = x[point.year], y(point.value)
        if point.standard is not None:
            steps["standard"] += f"M{at - round(slot / 2)} {y(point.standard)}h{round(slot)}"
        steps["line"] += f"{'L' if point.year - 1 in x else 'M'}{at} {own}"
        steps["own"] += f"M{at} {own}h.01"
        steps["marked"] += f"M{at} {own}h.01" if point.marks else ""
        label = point.year if slot > 40 else f"'{point.year % 100}"
        parts.append(_text(at, _BOTTOM + 16, f"{label}{'*' if point.marks else ''}"))
    styles = {"own": "dots own large", "marked": "dots marked"}
    parts += [_path(styles.get(style, style), path) for style, path in steps.items() if path]
    label = ", ".join(f"{p.year}: {shown(p.value)}{'*' if p.marks else ''}" for p in points)
    return _svg(f"{name}. {label}", parts, _BOTTOM + 22)


def interval(ratio: SupportsFloat, lower: SupportsFloat, upper: SupportsFloat) -> Markup:
    x = _Scale(0, 3, 6, 194)
    parts = [_path("guide", f"M{x(1)} 0V22"), _path("line", f"M{x(lower)} 11H{x(upper)}")]
    parts.append(_path("dots own large", f"M{x(ratio)} 11h.01"))
    return _svg(f"{shown(ratio, 2)}, from {shown(lower, 2)} to {shown(upper, 2)}", parts, 22, 200)

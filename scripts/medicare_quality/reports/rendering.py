"""Fills the templates. Run as a module, it writes the providers' pages that it is handed."""

import html
import pickle
import sys
from collections.abc import Iterable, Mapping, MutableMapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from medicare_quality.console import tick
from medicare_quality.reports import charts, formats
from medicare_quality.reports.marks import mark_rows, tags
from medicare_quality.reports.measure_rows import MeasureRows
from medicare_quality.reports.providers import Provider
from medicare_quality.reports.trends import Point, Series, Trends


class _RowEnvironment(Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja would try a row's column as an attribute first, and catch the exception."""
        if isinstance(obj, dict) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja would chain them, and then copy the chain slowly for each page and include."""
        return {**self.globals, **(d or {})}


class Pages:
    """`facts` are the values that every template can read."""

    def __init__(self, folder: Path, facts: Mapping[str, Any]) -> None:
        self._folder = folder
        self._environment = _RowEnvironment(
            loader=PackageLoader("medicare_quality.reports"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._environment.filters |= {
            name: getattr(formats, name)
            for name in ("shown", "count", "dollars", "words", "chance", "ordinal", "change")
        }
        self._environment.tests["small"] = formats.is_small
        self._environment.filters |= {"tags": tags, "tuple": tuple}
        trends = Trends(facts["norms"])
        self._environment.globals |= {
            "charts": charts,
            "row": _row,
            "measure_rows": MeasureRows(facts, trends),
            "trends": trends,
            "Point": Point,
            "Series": Series,
            # For a macro whose text many pages share.
            "once": cache(lambda macro, *arguments: macro(*arguments)),
            **facts,
        }
        self._standards = facts["standards"]

    def write(self, page: str, template: str, **context: Any) -> None:
        path = self._folder / page
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(self._environment.get_template(template).render(context), encoding="utf-8")

    def write_providers(self, providers: Iterable[Provider]) -> None:
        for done, provider in enumerate(providers := list(providers)):
            tick("this process's share of the pages", done, len(providers))
            mark_rows(provider, self._standards)
            self.write(provider.page, f"{provider.kind}.html", provider=provider)
            if provider.rows["qip_total_scores"]:
                page = provider.page.replace(provider.kind, "certificate", 1)
                self.write(page, "certificate.html", provider=provider)


def _row(name: object, cells: Iterable[object], style: str = "") -> Markup:
    """A table's row. As a template macro, this took most of the time of a national run's pages."""
    texts = "".join([f"<td>{_html(formats.shown(cell))}</td>" for cell in cells])
    heading = f'<th scope="row">{_html(formats.shown(name))}</th>'
    return Markup(f'<tr class="{_html(style)}">{heading}{texts}</tr>\n')


def _html(text: str) -> str:
    return text if isinstance(text, Markup) else html.escape(text)


if __name__ == "__main__":
    folder, facts, share = pickle.load(sys.stdin.buffer)
    Pages(folder, facts).write_providers(share)

"""Writes the pages of a run."""

import html
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from medicare_quality import formats
from medicare_quality.output import building, publish, read_run
from medicare_quality.reports import charts
from medicare_quality.reports.overview import overview
from medicare_quality.reports.providers import read_providers
from medicare_quality.results import Results, stored_results

FOLDER = "reports"


def write_reports(results: Results, folder: Path, *, is_synthetic: bool) -> None:
    environment = _environment(results, is_synthetic)
    providers = read_providers(results)

    def write(page: str, template: str, **context: Any) -> None:
        path = folder / FOLDER / page
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(environment.get_template(template).render(context), encoding="utf-8")

    write("index.html", "overview.html", **overview(results, providers))
    for kind, found in providers.items():
        for provider in found:
            write(provider.page, f"{kind}.html", provider=provider)
            if provider.rows["qip_total_scores"]:
                page = provider.page.replace(kind, "certificate", 1)
                write(page, "certificate.html", provider=provider)


def redraw(output: Path) -> str:
    with stored_results(output) as results, building(output) as folder:
        run = read_run(output)
        write_reports(results, folder, is_synthetic=bool(run.get("synthetic_population")))
        publish(folder, output, run, replaces=f"{FOLDER}/")
    return f"The pages start at {output / FOLDER / 'index.html'}"


def _row(name: object, cells: Iterable[object], style: str = "") -> Markup:
    """A table's row. As a template macro, this took most of the time of a national run's pages."""
    texts = "".join([f"<td>{_html(formats.shown(cell))}</td>" for cell in cells])
    heading = f'<th scope="row">{_html(formats.shown(name))}</th>'
    return Markup(f'<tr class="{_html(style)}">{heading}{texts}</tr>\n')


def _html(text: str) -> str:
    return text if isinstance(text, Markup) else html.escape(text)


def _environment(results: Results, is_synthetic: bool) -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        name: getattr(formats, name) for name in ("shown", "count", "dollars", "words")
    }
    environment.tests["small"] = formats.is_small
    measures = [*results.rows("hospital_measures"), *results.rows("esrd_measures")]
    thresholds = [*results.rows("qip_thresholds"), *results.rows("vbp_thresholds")]
    environment.globals |= {
        "charts": charts,
        "row": _row,
        "is_synthetic": is_synthetic,
        "names": {row["measure_id"]: row["name"] for row in measures},
        "reasons": {row["reason"]: row["description"] for row in results.rows("reason_codes")},
        "bands": results.rows("qip_payment_bands"),
        "standards": {
            (row.get("payment_year") or row["fiscal_year"], row["measure_id"]): row
            for row in thresholds
        },
    }
    return environment

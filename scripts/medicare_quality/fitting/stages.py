"""The models that a fit reads again after it writes each seed. They must be views."""

import re
from collections.abc import Collection, Mapping

from medicare_quality.engines.protocols import Database
from medicare_quality.errors import InputError
from medicare_quality.project import fitted_seeds, project_root

# dbt builds these, and all that follow them, after the fit.
_AFTER_THE_FIT = re.compile(r"\w+_fit_status|esrd_measure_rates")
_NAMES_SHOWN = 3


def live_models(part: str) -> set[str]:
    parents = {
        path.stem: set(re.findall(r"ref\('(\w+)'\)", path.read_text(encoding="utf-8")))
        for path in (project_root() / "models").glob("[im]*/**/*.sql")
    }
    later = set(filter(_AFTER_THE_FIT.fullmatch, parents))
    # Only a reference fit's years come from fitted_models, and such a fit is never rewritten.
    seeds = fitted_seeds(part).keys() - {"fitted_models"}
    return _descendants(seeds, parents) - later - _descendants(later, parents)


def require_views(database: Database, part: str) -> None:
    """A host's settings outrank the package's, and a table would still hold the last fit."""
    if stored := sorted(live_models(part) & database.relations() - database.views()):
        more = f" and {len(stored) - _NAMES_SHOWN} more" if stored[_NAMES_SHOWN:] else ""
        raise InputError(
            f"The fit needs these models to be views: {', '.join(stored[:_NAMES_SHOWN])}{more}. "
            "In your dbt_project.yml, set +materialized under your own project's name, so that it "
            "does not reach this package. Then run dbt build again."
        )


def _descendants(names: Collection[str], parents: Mapping[str, set[str]]) -> set[str]:
    children = {name for name, own in parents.items() if not own.isdisjoint(names)}
    return children | _descendants(children, parents) if children else set()

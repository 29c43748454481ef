"""Finds the organisation that a user names."""

from difflib import get_close_matches

from medicare_quality.errors import InputError
from medicare_quality.reports.results import Results

_SUGGESTED = 5


class UnknownOrganizationError(InputError):
    pass


def find_organization(results: Results, given: str) -> str:
    """Its name as the results spell it. Case and spacing are forgiven, and then punctuation."""
    names = sorted({row.get("organization") or "" for row in results.rows("providers", "")} - {""})
    if not names:
        raise UnknownOrganizationError(
            "--organization: no provider in these results has one. Give the column organization "
            "in facilities or hospitals, or add CMS's dialysis facility file, and run again."
        )
    for plain in (_unspaced, _letters):
        found = [name for name in names if plain(name) == plain(given)]
        if len(found) == 1:
            return found[0]
    known, wanted = {_unspaced(name): name for name in names}, _unspaced(given)
    near = [key for key in known if wanted and (wanted in key or key in wanted)]
    near = list(dict.fromkeys(near + get_close_matches(wanted, known, _SUGGESTED)))
    listed = ", ".join(repr(known[key]) for key in (near or list(known))[:_SUGGESTED])
    raise UnknownOrganizationError(
        f"--organization: none is named {given!r}. {'The nearest' if near else 'Some'} of the "
        f"{len(names):,} in results/providers.csv: {listed}."
    )


def _unspaced(name: str) -> str:
    return "".join(name.casefold().split())


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold())) or name

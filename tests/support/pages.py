"""Checks on a page that is open in a browser."""

from axe_playwright_python.sync_playwright import Axe


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def violations(page):
    """Each rule of axe-core that the page breaks, with the first element that breaks it."""
    found = Axe().run(page).response["violations"]
    return [(rule["id"], rule["nodes"][0]["html"]) for rule in found]

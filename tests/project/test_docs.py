"""The docs agree with the project."""

import re
import runpy

from support.runs import ROOT


def test_the_column_references_are_current():
    for name, text in runpy.run_path(ROOT / "tools/column_reference.py")["pages"]().items():
        assert (ROOT / "docs" / name).read_text() == text, "run make docs"


def test_every_link_leads_to_a_page_and_heading():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target, anchor in re.findall(r"\]\(([\w/.-]+)(?:#([\w-]+))?\)", page.read_text()):
            content = (page.parent / target).read_text(errors="replace")
            headings = re.findall(r"^#+ (.*)", content, re.MULTILINE)
            assert anchor in ["", *(text.lower().replace(" ", "-") for text in headings)], page

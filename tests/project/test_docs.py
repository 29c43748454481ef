"""The docs agree with the project."""

import re
import runpy

from support.runs import ROOT


def test_the_column_references_are_current():
    for name, text in runpy.run_path(ROOT / "tools/column_reference.py")["pages"]().items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, "run make docs"


def test_every_link_leads_to_a_page_and_heading():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target, anchor in re.findall(
            r"\]\(([\w/.-]+)(?:#([\w-]+))?\)", page.read_text("utf-8")
        ):
            content = (page.parent / target).read_text("utf-8", "replace")
            headings = re.findall(r"^#+ (.*)", content, re.MULTILINE)
            assert anchor in ["", *(text.lower().replace(" ", "-") for text in headings)], page


def test_every_model_and_test_in_the_table_of_sections_exists():
    names = set()
    for folder in ("models", "seeds", "scripts", "tests"):
        for path in (ROOT / folder).rglob("*.*"):
            names |= {path.name, path.stem}
            if path.name == "_unit_tests.yml" or path.match("test_*.py"):
                names |= set(re.findall(r"^(?:  - name:|def) (\w+)", path.read_text("utf-8"), re.M))
    table = (ROOT / "docs/specifications.md").read_text("utf-8").partition("| Section |")[2]
    cited = set(re.findall(r"`([^`]+)`", table))
    assert len(cited) > 300
    assert cited - names == set()

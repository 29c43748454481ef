"""The install with no network that docs/install.md gives, and a run from it outside the checkout.

Filling the folder of wheels needs a package index. Nothing after that does.
"""

import os
import re
import shlex
import shutil
import sys

import pytest

from support.repositories import call, copy_checkout
from support.runs import ROOT, Output, write_table

pytestmark = [pytest.mark.slow, pytest.mark.exhaustive]

PYTHON = os.environ.get("MEDICARE_QUALITY_PYTHON", sys.executable)
# An excess of 0.1 on 5% of payments is a cut of 0.5%.
RESULT = {
    **{"ccn": "330001", "fiscal_year": 2018, "program": "hrrp", "measure_id": "readm_hf"},
    **{"rate": 1.1, "cases": 100, "payment_ratio": 0.05},
}


def documented(start):
    page = (ROOT / "docs/install.md").read_text("utf-8")
    return shlex.split(re.search(rf"^python (-m pip {start}.*)", page, re.MULTILINE)[1])


def test_a_folder_of_wheels_is_all_that_a_run_needs(tmp_path):
    programs = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    outside = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    call(PYTHON, "-m", "venv", tmp_path / "env")
    checkout = copy_checkout(tmp_path / "checkout")
    call(programs / "python", *documented("wheel -c"), cwd=checkout, env=outside)
    (checkout / "wheels").rename(tmp_path / "wheels")
    shutil.rmtree(checkout, ignore_errors=True)

    install = documented("install --no-index")
    call(programs / "python", *install, "--isolated", "--no-cache-dir", cwd=tmp_path, env=outside)
    write_table(tmp_path / "in", "hospital_results", [RESULT])
    call(programs / "medicare-quality", "run", "in", "--output", "out", cwd=tmp_path, env=outside)

    output = Output(tmp_path / "out")
    assert output.value("select adjustment_factor::double from hrrp_adjustments") == 0.995
    assert (output.folder / "reports/hospital/330001.html").exists()

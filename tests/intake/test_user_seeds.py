"""A seed that a model looks rows up in has one row for each key."""

import shutil

import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.user_seeds import replace_seeds
from medicare_quality.project import seed_files
from support.runs import ROOT

SHIPPED = {name: path for name, path in seed_files(ROOT).items() if path.parent.name != "fitted"}


@pytest.fixture
def replace(tmp_path):
    shutil.copytree(ROOT / "seeds", tmp_path / "project/seeds")
    (tmp_path / "own").mkdir()

    def with_files(files):
        for name, text in files.items():
            (tmp_path / f"own/{name}.csv").write_text(text, encoding="utf-8")
        return replace_seeds(tmp_path / "project", tmp_path / "own")

    return with_files


@pytest.mark.slow
def test_no_shipped_seed_has_two_rows_for_one_key(replace):
    files = {name: path.read_text(encoding="utf-8") for name, path in SHIPPED.items()}
    assert len(replace(files)) == len(SHIPPED)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (
            "star_shares",
            "stars,pct\n1,10\n2,20\n1,15\n",
            r"star_shares.csv, row 4, column stars: the key is already in row 2\.",
        ),
        (
            "hospital_national_figures",
            "fiscal_year,name,measure_id,peer_group,value\n"
            "2024,vbp_slope,,,2.5\n2024,vbp_slope,,,2.6\n",
            r"row 3, column fiscal_year and name and measure_id and peer_group: the key is already",
        ),
        (
            "hrrp_readmission_bands",
            "first_day,last_day\n8,30\n0,8\n",
            r"row 3, column first_day and last_day: the range overlaps that of row 2\.",
        ),
        (
            "cost_point_rules",
            "case_minimum,largest_part\n10,0.9\n20,0.9\n",
            r"cost_point_rules.csv, row 3: this seed has one row\. Edit row 2\.",
        ),
        ("cost_point_rules", "case_minimum,largest_part\n", "needs one row, and has none"),
    ],
)
def test_a_rival_row_is_refused_by_its_place(replace, name, text, message):
    with pytest.raises(InputError, match=message):
        replace({name: text})


def test_an_exact_repeat_counts_once_and_ranges_may_touch(replace, tmp_path):
    replace({"hrrp_readmission_bands": "first_day,last_day\n0,7\n8,30\n0,7\n"})
    stored = tmp_path / "project/seeds/hospitals/hrrp_readmission_bands.csv"
    assert stored.read_text().split() == ["first_day,last_day,source", "0,7,user", "8,30,user"]

"""Which year each file of a synthetic download is read as. Nothing here needs dbt."""

import shutil
from pathlib import Path

import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.loader import load_inputs
from support.releases import CCN, qip_tables, write_release, write_reply
from support.runs import write_table


@pytest.fixture
def load(tmp_path):
    def loaded(*inputs, year=None):
        (tmp_path / "warehouse.duckdb").unlink(missing_ok=True)
        return load_inputs(tmp_path / "warehouse.duckdb", inputs, year)

    return loaded


def years(intake):
    return {Path(name).name: found["year"] for name, found in intake.years.items()}


def kinds(intake):
    return [finding.kind for finding in intake.findings]


def test_years_with_the_same_facilities_in_one_folder_are_told_apart(tmp_path, load):
    for year, prefix in ((2022, "qip1-"), (2023, "b-"), (2024, "")):
        write_release(tmp_path / "in", year, range(30), prefix)
    found = years(load(tmp_path / "in"))
    assert len(found) == 42
    for name, year in found.items():
        assert year == {"qip1": 2022, "b": 2023, "": 2024}[name.rpartition("-")[0]], name


def test_a_contradicted_year_is_refused_with_the_true_one(tmp_path, load):
    folder = write_release(tmp_path / "in", 2023, range(30))
    with pytest.raises(InputError, match="--year is 2024, but this is PY2023's"):
        load(folder, year=2024)


def test_the_scores_outweigh_a_name(tmp_path, load):
    intake = load(write_release(tmp_path / "py2021", 2024, range(30), "PY2025 "))
    assert set(years(intake).values()) == {2024}
    assert kinds(intake) == ["doubtful_year"]


def test_a_file_that_fits_several_years_takes_the_one_given_or_names_them(tmp_path, load):
    write_table(tmp_path / "in", "KTV", qip_tables(2024, range(30))[0]["KtV"])
    with pytest.raises(InputError, match="could be PY2024, PY2025 or PY2026"):
        load(tmp_path / "in")
    assert years(load(tmp_path / "in", year=2025)) == {"KTV.csv": 2025}
    with pytest.raises(InputError, match="--year is 2021, but this is PY2024, PY2025 or PY2026's"):
        load(tmp_path / "in", year=2021)


def test_a_file_of_another_years_facilities_is_left_out(tmp_path, load):
    folder = write_release(tmp_path / "in", 2024, range(2, 32))
    write_table(folder, "MedRec", qip_tables(2023, range(30))[0]["MedRec"])
    intake = load(folder)
    assert "MedRec.csv" not in years(intake)
    assert kinds(intake) == ["file_of_another_year"]


def test_a_year_with_no_rules_is_refused_alone_and_passed_over_among_others(tmp_path, load):
    rows = [
        {header.replace("2024", "2031"): value for header, value in row.items()}
        for row in qip_tables(2024, range(5))[1]
    ]
    write_table(tmp_path / "late", "COMPLETE", rows)
    with pytest.raises(InputError, match="no rules for PY2031"):
        load(tmp_path / "late")
    intake = load(tmp_path / "late", write_release(tmp_path / "in", 2024, range(30)))
    assert (set(years(intake).values()), kinds(intake)) == ({2024}, ["unknown_year"])


def test_the_later_of_two_releases_stands_and_a_difference_is_named(tmp_path, load):
    later = write_release(tmp_path / "dialysis_01_2025", 2024, range(30))
    earlier = shutil.copytree(later, tmp_path / "dialysis_10_2024")
    rows = qip_tables(2024, range(30))[0]["MedRec"]
    write_table(earlier, "MedRec", [rows[0] | {"MedRec Measure Score": 0}, *rows[1:]])
    (finding,) = load(later, earlier).findings
    assert (finding.file, finding.rows) == (str(earlier / "MedRec.csv"), 1)


def test_a_reply_is_whole_only_with_all_its_pages(tmp_path, load):
    rows = qip_tables(2024, range(30))[1]
    write_reply(tmp_path / "in/1.json", rows[:20], 30)
    assert kinds(load(tmp_path / "in")) == ["part_of_the_nation"]
    write_reply(tmp_path / "in/2.json", rows[20:], 30)
    assert kinds(load(tmp_path / "in")) == []


@pytest.mark.parametrize(
    ("name", "end", "year"),
    [
        ("a", "06/30/2024", 2026),
        ("a", "12/01/2019", 2022),
        ("a", "30-JUN-14", 2016),
        ("FY_2025_Readmissions", "", 2025),
    ],
)
def test_a_readmissions_file_is_dated_by_its_discharges_or_its_name(
    tmp_path, load, name, end, year
):
    row = {"Facility ID": "010001", "Measure Name": "READM-30-HF-HRRP", "End Date": end}
    write_table(tmp_path / "in", name, [row | {"Excess Readmission Ratio": 1}])
    assert years(load(tmp_path / "in")) == {f"{name}.csv": year}


def test_a_download_named_hospitals_is_not_the_table_of_that_name(tmp_path, load):
    folder = tmp_path / "hospitals_10_2025"
    write_table(folder, "Hospital_General_Information", [{"Facility ID": "010001", "State": "AL"}])
    write_table(folder, "HCAHPS-State", [{"State": "AL", "Score": 3}])
    hospital = {"Facility ID": "010001", "Fiscal Year": 2024}
    write_table(folder, "hvbp_safety", [hospital | {"HAI-1 Measure Score": "3 out of 10(23)"}])
    (tmp_path / "year").mkdir()
    shutil.make_archive(tmp_path / "year" / folder.name, "zip", folder)
    archive = shutil.make_archive(tmp_path / "hospitals_2025", "zip", tmp_path / "year")
    for given in (folder, archive):
        intake = load(tmp_path / given)
        assert (intake.rows, kinds(intake)) == ({"published_values": 1}, [])
        assert len(intake.passed_over) == 2


def test_a_file_with_other_names_or_scores_for_the_same_facilities_is_left_out(tmp_path, load):
    rows = qip_tables(2023, range(30))[0]["MedRec"]
    named = write_release(tmp_path / "named", 2024, range(30))
    write_table(named, "MedRec", [rows[0] | {"Facility Name": "ITS OLD NAME"}, *rows[1:]])
    scored = write_release(tmp_path / "scored", 2024, range(30), complete=True)
    write_table(scored, "MedRec", rows)
    assert kinds(load(named)) == kinds(load(scored)) == ["file_of_another_year"]


def test_two_years_of_different_facilities_in_one_folder_stay_apart(tmp_path, load):
    write_table(tmp_path / "in", "a", qip_tables(2023, range(60))[0]["TPS"])
    write_table(tmp_path / "in", "b", qip_tables(2024, range(60, 400))[0]["TPS"])
    assert years(load(tmp_path / "in")) == {"a.csv": 2023, "b.csv": 2024}


def test_one_facilitys_files_of_py2022_are_dated(tmp_path, load):
    assert set(years(load(write_release(tmp_path / "in", 2022, [1]))).values()) == {2022}


def test_a_downloads_other_files_may_be_named_on_the_command_line(tmp_path, load):
    folder = write_release(tmp_path / "in", 2024, range(30))
    write_table(folder, "FOOTNOTES", [{"Footnote": 1, "Reason for No Score": "Too few"}])
    assert load(*folder.iterdir()).passed_over == [str(folder / "FOOTNOTES.csv")]


def later_release(folder, year):
    """A catheter file that states no year, and totals that do. Both follow PY2026's standards."""
    who = [{"Facility Name": f"SYNTHETIC {n}", CCN: f"0125{n:02}"} for n in range(30)]
    scores = {"Achievement Measure Rate": "0.0255", "Long-term Catheter Measure Score": 10}
    totals = {"Total Performance Score": 80, f"PY{year} Payment Reduction Percentage": "0.0%"}
    write_table(folder, "CATHETER", [row | scores for row in who])
    write_table(folder, "TPS", [row | totals for row in who])
    return folder


@pytest.mark.parametrize("year", [2027, 2031])
def test_a_later_download_is_of_the_year_that_it_states(tmp_path, load, year):
    intake = load(later_release(tmp_path / "in", year))
    assert (years(intake), kinds(intake)) == ({"CATHETER.csv": year, "TPS.csv": year}, [])


def test_the_year_in_progress_is_not_taken_for_that_of_the_download_beside_it(tmp_path, load):
    own = tmp_path / "own"
    row = {"ccn": "012500", "measure_id": "catheter", "year": 2026, "rate": 9}
    write_table(own, "measure_results", [row])
    rule = {"payment_year": 2028, "item": "", "setting": "minimum_total_score", "value": 57}
    write_table(own, "qip_rules", [rule])
    intake = load(own, write_release(tmp_path / "in", 2024, range(30)), year=2028)
    assert set(years(intake).values()) == {2024}
    write_table(tmp_path / "one", "KTV", qip_tables(2024, range(30))[0]["KtV"])
    assert years(load(own, tmp_path / "one", year=2028)) == {}

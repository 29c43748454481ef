"""One run on a synthetic download of three payment years, pages of API replies, and own results."""

import shutil
from decimal import Decimal

import pytest

from support.releases import CCN, qip_tables, write_release, write_reply
from support.runs import command, succeed, write_table

pytestmark = pytest.mark.slow

OWN = "992500"
# Each year's minimum total, and rates at its benchmarks in enough domains, by year of care.
BEST = {
    2012: {"hgb_under_10": 0, "hgb_over_12": 0, "urr": 100},
    2013: {"hgb_over_12": 0, "urr": 100},
    2014: {"hgb_over_12": 0},
    2015: {"ktv_adult_hd": 97, "anemia_reporting": 100},
    2016: {"ktv_adult_hd": 98, "anemia_reporting": 100},
    2017: {"ktv_adult_hd": 99.35, "anemia_reporting": 100},
    2018: {"ktv_adult_hd": 99.43, "anemia_reporting": 100},
    2019: {"ktv_comprehensive": 97.74, "anemia_reporting": 100},
    2020: {"ktv_comprehensive": 98.56, "anemia_reporting": 100},
    2021: {"ktv_comprehensive": 99.14, "nhsn_bsi": 0},
    2022: {"ktv_comprehensive": 99},
    2023: {"hypercalcemia": 0, "nhsn_bsi": 0, "ktv_comprehensive": 50},
    2024: {"ktv_comprehensive": 99.42, "nhsn_bsi": 0},
    2025: {"ktv_comprehensive": 99.42, "nhsn_bsi": 0},
    2026: {"ktv_comprehensive": 99.42, "nhsn_bsi": 0},
}
CONDITIONS = ("AMI", "CABG", "COPD", "HF", "HIP-KNEE", "PN")


def own_rates():
    rates = [(OWN, year - 2, m, rate) for year, found in BEST.items() for m, rate in found.items()]
    # PY2013: 2 points worse than the nation's 14%, with a better 2007 rate of its own.
    rates += [("992501", 2011, "hgb_over_12", 16), ("992501", 2007, "hgb_over_12", 5)]
    rates += [("992501", 2011, "urr", 97)]
    # PY2020: no safety score, and at another facility no reporting score.
    rates += [("992502", 2018, "ktv_comprehensive", 99), ("992502", 2018, "pain_reporting", 50)]
    rates += [("992503", 2018, "ktv_comprehensive", 99), ("992503", 2018, "nhsn_bsi", 0)]
    columns = ("ccn", "year", "measure_id", "rate")
    return [dict(zip(columns, rate, strict=True), units=100) for rate in rates]


def hospital_files(folder):
    domains = {"Safety": 60, "Efficiency and Cost Reduction": 30, "Clinical Outcomes": 30}
    totals = {f"Unweighted Normalized {name} Domain Score": v for name, v in domains.items()}
    totals["Unweighted Person and Community Engagement Domain Score"] = "Not Available"
    for year, total in ((2021, 40), (2022, "Not Available")):
        hospital = {"Fiscal Year": year, "Facility ID": "010001", "Total Performance Score": total}
        write_table(folder, f"hvbp_tps_{year}", [hospital | totals])
    measure = {"MSPB-1 Performance Rate": 0.9, "MSPB-1 Measure Score": "6 out of 10"}
    write_table(
        folder, "hvbp_efficiency", [{"Fiscal Year": 2016, "Facility ID": "010002"} | measure]
    )
    points = {"AHRQ_PSI_90_Score": 10, "CLABSI_Score": "7*", "CAUTI_Score": "N/A", "SSI_Score": 5}
    hospital = {"Provider_ID": "010001", "Fiscal_Year": 2016, "Total_HAC_Score": 7}
    write_table(folder, "hac", [hospital | points])
    ratios = [
        {
            "Facility ID": f"01{number:04}",
            "Measure Name": f"READM-30-{name}-HRRP",
            "Number of Discharges": "N/A",
            "Excess Readmission Ratio": 1.0949 if name == "HF" else "N/A",
            "End Date": "06/30/2024",
        }
        for number in (1, 2)
        for name in CONDITIONS
    ]
    write_reply(folder / "readmissions.json", ratios[:9], 18_000)
    page = [
        {"Facility ID": f"02{n:04}", "Fiscal Year": 2027, "CDI W Z Score": n / 60}
        for n in range(60)
    ]
    write_reply(folder / "hac.json", page, 3000)


def own_hospital_results():
    survey = {"nurses": 99, "doctors": 99, "medicines": 99, "environment": 99, "discharge": 99}
    survey |= {"overall": 50, "responsiveness": 99}
    rows = [(2027, "vbp", f"hcahps_{name}", rate) for name, rate in survey.items()]
    rows += [(2015, "hac", "clabsi", 0.456), (2015, "hac", "cauti", 2.1)]
    columns = ("fiscal_year", "program", "measure_id", "rate")
    standards = [
        {"fiscal_year": 2027, "name": f"vbp_{name}", "measure_id": measure, "value": value}
        for _, _, measure, _ in rows[:7]
        for name, value in (("floor", 10), ("threshold", 50), ("benchmark", 90))
    ]
    return [dict(zip(columns, row, strict=True), ccn="330001") for row in rows], standards


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    root = tmp_path_factory.mktemp("download")
    release = root / "release"
    write_release(release, 2022, range(40), "qip1-", complete=True)
    write_release(release, 2023, range(1, 42), "qip23-", complete=True)
    write_release(release, 2024, range(2, 44))
    (release / "ICHCAHPS.csv").unlink()
    write_table(release, "DFC_STATE", [{"State": "AL", "Mortality Rate (STATE)": 20}])
    (release / "readme.txt").write_text("Synthetic.")
    hospital_files(root / "hospitals")
    write_table(root / "own", "measure_results", own_rates())
    results, standards = own_hospital_results()
    write_table(root / "own", "hospital_results", results)
    write_table(root / "own", "hospital_constants", standards)
    archive = shutil.make_archive(root / "download", "zip", release)
    return succeed(root / "out", "run", archive, root / "hospitals", root / "own")


def totals(output, year):
    query = "select ccn, total_performance_score from qip_total_scores where payment_year = ?"
    return {ccn: total for ccn, total in output.rows(query, year) if not ccn.startswith("99")}


def published(year, numbers):
    return {row[CCN]: row["Total Performance Score"] for row in qip_tables(year, numbers)[1]}


def test_py2023_is_scored_without_its_suppressed_measures(output):
    assert totals(output, 2023) == published(2023, range(1, 42))
    assert output.row(
        """select count(rate), count(score), any_value(reason) from qip_measure_scores
        where payment_year = 2023 and measure_id = 'ktv_comprehensive' and ccn like '01%'"""
    ) == (41, 0, "measure_suppressed")
    assert output.value("select count_if(not matches) from reconciliation where year = 2023") == 0


def test_py2022_has_rates_and_no_score_or_reduction(output):
    assert output.rows(
        """select distinct total_performance_score, payment_reduction_pct, reason
        from qip_total_scores where payment_year = 2022"""
    ) == [(None, 0, "year_not_scored")]


def test_with_a_measures_file_missing_a_total_is_right_or_withheld(output):
    truth, ours = published(2024, range(2, 44)), totals(output, 2024)
    assert {ccn: t for ccn, t in ours.items() if t not in (None, truth[ccn])} == {}
    assert all(ours[ccn] is not None for ccn in ours if int(ccn) % 2 == 0)
    assert output.rows(
        """select distinct reason, payment_reduction_pct from qip_total_scores
        where payment_year = 2024 and total_performance_score is null"""
    ) == [("file_missing", None)]
    assert "lacks CMS's PY2024 results for ich_cahps" in output.summary


def test_the_summary_says_which_years_it_took_and_what_it_passed_over(output):
    assert "Read as QIP PY2024: 13 files by the one year whose rules" in output.summary
    assert "Passed over 2 files with nothing to score: DFC_STATE.csv, readme.txt." in output.summary
    assert "every measure are recalled" in output.summary.partition("QIP PY2019")[2].split("QIP")[0]


def test_a_facilitys_own_rates_score_in_every_year(output):
    query = "select payment_year, total_performance_score from qip_total_scores where ccn = ?"
    expected = dict.fromkeys(BEST, 100) | {2012: 30, 2013: 30, 2022: None}
    assert dict(output.rows(query, OWN)) == expected


@pytest.mark.parametrize(
    ("ccn", "year", "total", "reduction"),
    # 1.5 x (6 + 10); 84% of 100 and 16% of 50; clinical and safety are not enough.
    [("992501", 2013, 24, 1.5), ("992502", 2020, 92, 0), ("992503", 2020, None, 0)],
)
def test_the_years_with_their_own_arithmetic(output, ccn, year, total, reduction):
    assert output.row(
        "select total_performance_score, payment_reduction_pct from qip_total_scores "
        "where ccn = ? and payment_year = ?",
        ccn,
        year,
    ) == (total, reduction)


def test_py2013_bands(output):
    query = "select * exclude (payment_year) from qip_payment_bands where payment_year = 2013"
    assert sorted(output.rows(query)) == [(0, 30, 30), (1, 26, 29), (1.5, 21, 25), (2, 0, 20)]


def test_one_hospitals_domain_scores_give_its_factor(output):
    """1 + 2% x (0.4 x 3.208 - 1). In FY2022 the withhold was paid back."""
    assert output.rows(
        """select total_performance_score, adjustment_factor, reason from vbp_total_scores
        where ccn = '010001' order by fiscal_year"""
    ) == [(40, Decimal("1.005664"), None), (None, 1, "year_not_scored")]


def test_a_measure_with_no_standard_takes_cms_score_and_has_a_page(output):
    query = "select score, score_basis from vbp_measure_scores where fiscal_year = 2016"
    assert output.row(query) == (6, "published")
    assert "spending" in (output.folder / "reports/hospital/010002.html").read_text()


def test_fy2027_scales_six_survey_dimensions_to_80_points(output):
    """Five 10s and a 1 are 51 of 60, so 68, and the weakest is at its threshold, so 20."""
    assert output.value("select score from vbp_domain_scores where fiscal_year = 2027") == 88


def test_hac_deciles(output):
    """FY2015: a value at the fifth bound has 5 points, and one past the ninth 10.
    FY2016: 25% of 10, and 75% of the mean of 7 and 5."""
    assert output.rows(
        """select total_hac_score, is_penalized from hac_total_scores
        where fiscal_year < 2018 order by fiscal_year"""
    ) == [(7.5, True), (7, True)]


def test_a_page_of_a_reply_gives_no_national_cutoff(output):
    assert output.rows(
        """select distinct cutoff, is_penalized, reason from hac_total_scores
        where fiscal_year = 2027"""
    ) == [(None, None, "needs_national_figures")]


def test_the_public_readmissions_file_gives_a_marked_estimate(output):
    """0.9627 x 0.0347 x (1.0949 - 0.9949). The page ends within the second hospital's rows."""
    assert output.rows(
        "select adjustment_factor, is_estimate, reason from hrrp_adjustments order by ccn"
    ) == [(Decimal("0.9967"), True, "estimated"), (None, False, "input_missing")]
    assert "estimates" in output.summary
    assert "Estimated adjustment" in (output.folder / "reports/hospital/010001.html").read_text()
    done = command("what-if", "010001", "--set", "readm_hf=0.9", "--output", output.folder)
    assert "hrrp, estimated" in done.stdout

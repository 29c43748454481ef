"""The worked examples of UM-KECC's Technical Notes (2023), through a baseline written by hand."""

import pytest

from medicare_quality.fitting.store import fitted_seeds
from support.runs import succeed, write_table

# Table 7's measure scores, and Table 10's domain and final scores.
MEASURES = ["smr", "shr", "srr", "strr", "fistula", "catheter", "hypercalcemia", "swr", "pppw"]
SCORES = {
    "01000A": [0.72, 0.88, 0.27, -1.25, 2.58, 1.72, 0.90, -0.77, -0.60],
    "01000B": [-2.58, -2.58, 2.33, None, None, None, 0.86, 1.96, 2.19],
}
# A facility's Kt/V score comes from Table 3's arithmetic. These values give -0.80 and -2.58.
KTV = {"01000A": 88.19, "01000B": 77.01, "01000C": 100, "01000D": 18.31, "01000E": 94.64}
LOWER_IS_BETTER = {"smr", "shr", "srr", "strr", "catheter", "hypercalcemia"}
DOMAINS = {
    "outcomes": ["smr", "shr", "srr", "strr"],
    "access": ["fistula", "catheter"],
    "adequacy": ["ktv_total", "hypercalcemia"],
    "waitlisting": ["swr", "pppw"],
}


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """Every other measure is given a scale on which a value of 10 plus a score earns that score."""
    folder = tmp_path_factory.mktemp("notes")
    sign = {name: -1 if name in LOWER_IS_BETTER else 1 for name in MEASURES}
    key = {"measure_set": "2023", "period": "2018"}
    bounds = ["mean", "sd", "lower_bound", "upper_bound", "truncated_mean", "truncated_sd"]
    truncations = {name: [10 * sign[name], 1, -3, 3, 0, 1] for name in MEASURES}
    truncations["ktv_total"] = [91.69, 6.91, -1.80, 1.93, 0.07, 0.72]
    seeds = {
        "fitted_star_baselines": [{"facilities": 7000, "cutoff_basis": "reset"}],
        "fitted_star_means": [{"measure_id": "strr", "mean_score": 0.11}],
        "fitted_star_cutoffs": [
            {"stars": stars, "cutoff": cutoff}
            for stars, cutoff in zip((2, 3, 4, 5), (-0.57, -0.21, 0.24, 0.56), strict=True)
        ],
        "fitted_star_truncations": [
            {"measure_id": name, **dict(zip(bounds, values, strict=True))}
            for name, values in truncations.items()
        ],
    }
    (folder / "baseline").mkdir()
    for seed, columns in fitted_seeds("stars").items():
        (folder / "baseline" / f"{seed}.csv").write_text(",".join(columns) + "\n")
        if rows := seeds.get(seed):
            blank = dict.fromkeys(columns) | key | {"fingerprint": "notes"}
            write_table(folder / "baseline", seed, [blank | row for row in rows])
    write_table(
        folder / "seeds",
        "star_measures",
        [
            {"measure_set": "2023", "measure_id": name, "domain": domain, "scoring": "truncated_z"}
            for domain, names in DOMAINS.items()
            for name in names
        ],
    )
    results = [(ccn, "ktv_adult_pd", rate) for ccn, rate in KTV.items()] + [
        (ccn, name, round(10 + sign[name] * score, 2))
        for ccn, scores in SCORES.items()
        for name, score in zip(MEASURES, scores, strict=True)
        if score is not None
    ]
    write_table(
        folder / "in",
        "measure_results",
        [
            {"ccn": ccn, "measure_id": name, "year": 2019, "rate": rate}
            for ccn, name, rate in results
        ],
    )
    options = ("--program", "stars", "--fitted", folder / "baseline", "--seeds", folder / "seeds")
    return succeed(folder / "out", "run", folder / "in", *options)


@pytest.mark.parametrize(("ccn", "score"), [("01000C", 1.57), ("01000D", -2.58), ("01000E", 0.50)])
def test_tables_3_and_4(output, ccn, score):
    # The mean's z-score is 0.43, and (0.43 - 0.07) / 0.72 = 0.50.
    query = "select score from star_measure_scores where ccn = ? and measure_id = 'ktv_total'"
    assert output.value(query, ccn) == pytest.approx(score, abs=0.005)


@pytest.mark.parametrize(
    ("ccn", "domains", "final_score"),
    [("01000A", [0.15, 2.15, 0.05, -0.69], 0.47), ("01000B", [-0.68, None, -0.86, 2.08], 0.39)],
)
def test_facilities_a_and_b_earn_four_stars(output, ccn, domains, final_score):
    scores = dict(output.rows("select domain, score from star_domain_scores where ccn = ?", ccn))
    assert [scores[domain] for domain in DOMAINS] == pytest.approx(domains, abs=0.0051)
    assert output.row("select final_score, stars from star_ratings where ccn = ?", ccn) == (
        pytest.approx(final_score, abs=0.005),
        4,
    )

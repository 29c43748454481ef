"""Feeds hospitals' targets back through what-if. The nation is fixed, so many share a trial."""

from collections import Counter
from decimal import Decimal

from medicare_quality.reports import hospital_changes
from medicare_quality.reports.results import Results, stored_results
from medicare_quality.reports.trial import Trial

# Each target's setting and value, the step that falls short of it, and what it should then give.
TARGETS = """
    select 'vbp' as program, 'total' as kind, fiscal_year, ccn, '' as measure_id,
        'vbp_total' as setting, break_even_total as target, -0.0001 as step, true as goal
    from vbp_break_even
    union all
    select 'hrrp', 'ratio', fiscal_year, ccn, measure_id, measure_id, target_ratio, 0.0001, true
    from hrrp_targets
    union all
    select 'hac', kind, fiscal_year, ccn, measure_id, measure_id || suffix, target,
        case when is_penalized then step else -step end, not is_penalized
    from hac_targets, (values
        ('rate', '', target_rate, 0.0001), ('z', '_z', target_z_score, 0.0001),
        ('points', '_points', target_points, 1)
    ) as kinds (kind, suffix, target, step)
    where target is not null
"""
OUTCOMES = """
    select 'vbp', fiscal_year, ccn, '', adjustment_factor >= 1 from vbp_total_scores
    union all select 'hrrp', fiscal_year, ccn, measure_id, excess_share = 0 from hrrp_conditions
    union all select 'hac', fiscal_year, ccn, '', is_penalized from hac_total_scores
"""
WANTED = ("vbp_total_scores", "hrrp_adjustments", "hac_total_scores")


def just_reach_their_goals(output, each):
    """Checks `each` hospitals of every year, kind of target and direction. Returns their counts."""
    with stored_results(output.folder) as results:
        targets = results.query(
            f"""select * from (
                select * from ({TARGETS}) qualify row_number() over (
                    partition by program, fiscal_year, ccn order by md5(ccn || setting)) = 1
            ) qualify row_number() over (
                partition by fiscal_year, kind, goal order by md5(ccn)) <= ?""",
            each,
        )
        for is_short in (False, True):
            trial = Trial(results, hospital_changes.RATES, WANTED, hospital_changes.NATIONAL)
            with trial.connection:
                for row in targets:
                    value = Decimal(row["target"] + is_short * row["step"])
                    key = (row["ccn"], row["fiscal_year"], row["setting"])
                    hospital_changes.change_of(results, key, value).apply(trial)
                trial.rebuild()
                _check(Results(trial.connection), results, targets, is_short)
    return Counter(row["kind"] for row in targets)


def _check(after, before, targets, is_short):
    outcomes = {row[:4]: row[4] for row in after.connection.execute(OUTCOMES).fetchall()}
    for row in targets:
        program, hospital = row["program"], (row["fiscal_year"], row["ccn"])
        measure = row["measure_id"] if program == "hrrp" else ""
        assert outcomes[program, *hospital, measure] == (row["goal"] != is_short), row
        if measure and not is_short:
            where = "where fiscal_year = ? and ccn = ?"
            [now], [then] = (r.rows("hrrp_adjustments", where, *hospital) for r in (before, after))
            [aim] = before.rows("hrrp_targets", f"{where} and measure_id = ?", *hospital, measure)
            assert then["adjustment_factor"] == aim["target_factor"]
            if then["annual_impact"] is not None:
                assert then["annual_impact"] - now["annual_impact"] == aim["dollars_saved"]

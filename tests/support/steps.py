"""What the `what-if` command gives, under the names that a page's steps use.

The nation's figures are fixed, so one trial rescores every provider, each with its own settings.
"""

from collections import defaultdict
from decimal import Decimal
from functools import cache

from medicare_quality.reports import hospital_changes, what_if
from medicare_quality.reports.results import Results
from medicare_quality.reports.trial import Trial

FACILITIES = """
    select ccn, payment_year, measure_id || '.points', score from qip_measure_scores
    union all select ccn, payment_year, 'qip.total', total_performance_score from qip_total_scores
    union all select ccn, payment_year, 'qip.reduction', payment_reduction_pct from qip_total_scores
    union all select ccn, payment_year, 'qip.dollars',
        round(-0.01 * payments * payment_reduction_pct, 2) from qip_next_bands
"""
HOSPITALS = """
    select ccn, fiscal_year, measure_id || '.points', score::decimal(30, 11) from vbp_measure_scores
    union all select ccn, fiscal_year, domain, score from int_vbp_domain_scores
        where scenario = 'computed'
    union all select ccn, fiscal_year, 'vbp.total', total_performance_score from vbp_total_scores
    union all select ccn, fiscal_year, 'vbp.factor', adjustment_factor from vbp_total_scores
    union all select ccn, fiscal_year, measure_id || '.share', excess_share from hrrp_conditions
    union all select ccn, fiscal_year, 'hrrp.factor', adjustment_factor from hrrp_adjustments
    union all select ccn, fiscal_year, measure_id || '_z', z_score from hac_measure_scores
    union all select ccn, fiscal_year, measure_id || '_points', points from hac_measure_scores
    union all select ccn, fiscal_year, 'hac.total', total_hac_score from hac_total_scores
    union all select ccn, fiscal_year, 'hac.penalized', is_penalized::integer from hac_total_scores
    union all select ccn, fiscal_year, name, dollars from hospital_impacts, (values
        ('vbp.dollars', vbp_impact), ('hrrp.dollars', hrrp_impact), ('hac.dollars', hac_impact),
        ('all.dollars', combined_impact), ('all.known', known_impact)
    ) as figures (name, dollars)
"""


class Remembered(Results):
    """The command asks the same of a measure at each of its steps."""

    def __init__(self, connection):
        super().__init__(connection)
        self.query = cache(self.query)


def command_gives(results, kind, settings):
    """`settings` and the answer are both by CCN and year, and then by name."""
    if kind == "facility":
        wanted = ("qip_measure_scores", "qip_total_scores", "qip_next_bands")
        trial = Trial(results, what_if._QIP_RATES, wanted, what_if._FIXED)
    else:
        wanted = (*what_if._HOSPITALS, *what_if._HOSPITAL_DETAILS)
        trial = Trial(results, hospital_changes.RATES, wanted, hospital_changes.NATIONAL)
    with trial.connection:
        for provider, changes in settings.items():
            for name, value in changes.items():
                key = (*provider, name)
                if kind == "facility":
                    what_if._set_qip(results, trial, key, Decimal(value))
                else:
                    hospital_changes.change_of(results, key, Decimal(value)).apply(trial)
        trial.rebuild()
        rows = trial.connection.execute(FACILITIES if kind == "facility" else HOSPITALS).fetchall()
    found = defaultdict(dict)
    for ccn, year, name, value in rows:
        found[ccn, year][name] = value
    return found

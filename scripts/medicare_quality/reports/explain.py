"""The path from a payment back to its rates, a measure's attrition, or a patient's months."""

from pathlib import Path

from medicare_quality.errors import InputError
from medicare_quality.reports import forecast, hospital_dollars, mips, readmissions
from medicare_quality.reports.assumptions import facility_notes
from medicare_quality.reports.formats import text_table
from medicare_quality.reports.results import Results, standard_ccn, stored_results
from medicare_quality.warehouse import column_types

# Each step's title, table and columns. The columns are also its order.
_PROVIDER = (
    (
        "QIP forecast, with its 80% range",
        "qip_forecasts",
        "payment_year expected_score lower_score upper_score reduction_probability "
        "expected_reduction_pct expected_impact payments_year reason",
    ),
    (
        "QIP payment",
        "qip_total_scores",
        "payment_year payment_reduction_pct total_performance_score unrounded_score reason "
        "projected_from has_input_gap",
    ),
    (
        "Distance to the next band",
        "qip_next_bands",
        "payment_year points_to_next_band dollars_to_next_band points_to_spare",
    ),
    ("The total is the weighted domains", "qip_domain_scores", "payment_year domain score weight"),
    ("Stars", "star_ratings", "period method stars final_score reason has_input_gap"),
    (
        "Hospital dollars",
        "hospital_impacts",
        "fiscal_year vbp_impact hrrp_impact hac_impact is_estimate combined_impact known_impact "
        "base_operating_payments total_payments estimate_year",
    ),
    (
        "Payments estimated from the impact file",
        "hospital_payment_estimates",
        "fiscal_year base_operating_payments total_payments cases case_mix wage_index "
        "cost_of_living payment_update assumed reason",
    ),
    (
        "VBP",
        "vbp_total_scores",
        "fiscal_year adjustment_factor total_performance_score slope_source reason",
    ),
    (
        "VBP breaks even at",
        "vbp_break_even",
        "fiscal_year break_even_total points_needed dollars_per_point slope_source "
        "is_impact_estimate",
    ),
    ("VBP domains", "vbp_domain_scores", "fiscal_year domain score weight score_basis"),
    (
        "HRRP",
        "hrrp_adjustments",
        "fiscal_year adjustment_factor neutrality_modifier reason modifier_source",
    ),
    (
        "HAC",
        "hac_total_scores",
        "fiscal_year is_penalized total_hac_score cutoff reason margin dollars_at_stake "
        "is_impact_estimate cutoff_source",
    ),
)
_MEASURES = (
    (
        "QIP measures",
        "qip_measure_scores",
        "payment_year measure_id weight score score_basis adjusted_rate rate baseline_rate reason "
        "origin carried_from has_input_gap",
    ),
    (
        "The forecast's measures",
        "int_forecast_expectations",
        "payment_year measure_id expected_points weight last_care_year last_rate own_rate",
    ),
    ("The next point", "qip_next_points", "payment_year measure_id next_point_rate count_needed"),
    (
        "Rates",
        "esrd_measure_rates",
        "year program measure_id rate is_adjusted numerator denominator reason is_estimate",
    ),
    (
        "Ratios",
        "esrd_standardized_ratios",
        "year measure_id ratio event_rate observed expected lower_limit upper_limit reason",
    ),
    (
        "VBP measures",
        "vbp_measure_scores",
        "fiscal_year measure_id score rate baseline_rate reason",
    ),
    (
        "HRRP conditions",
        "hrrp_conditions",
        "fiscal_year measure_id excess_share excess_ratio comparison_ratio payment_ratio "
        "is_estimate reason",
    ),
    (
        "What ends each condition's penalty, with about how many fewer readmissions",
        "hrrp_targets",
        "fiscal_year measure_id target_ratio fewer_readmissions target_factor dollars_saved "
        "is_estimate is_impact_estimate",
    ),
    ("HAC measures", "hac_measure_scores", "fiscal_year measure_id z_score points rate reason"),
    (
        "What takes each HAC measure across the cut-off",
        "hac_targets",
        "fiscal_year measure_id is_penalized target_z_score target_points target_rate reason",
    ),
)
_ATTRITION = (
    ("Patient-months", "esrd_attrition", "year program status reason patient_months description"),
    ("Events", "esrd_ratio_attrition", "year reason events description"),
)
_PATIENT = (
    (
        "Months",
        "esrd_patient_months",
        "measure_id program month claim_id measured_value measured_date in_denominator "
        "in_numerator outcome reason",
    ),
    ("Events", "esrd_ratio_events", "measure_id event_date claim_id is_counted reason"),
)


def explain(output: Path, ccn: str, measure: str | None, patient: str | None) -> str:
    given = {"ccn": standard_ccn(ccn), "measure_id": measure and measure.lower()}
    filters = {name: value for name, value in {**given, "patient_id": patient}.items() if value}
    steps = _PATIENT if patient else _MEASURES + _ATTRITION if measure else _PROVIDER + _MEASURES
    with stored_results(output) as results:
        sections = [text for step in steps if (text := _section(results, step, filters))]
        if not patient:
            sections += readmissions.explained(results, filters["ccn"], filters.get("measure_id"))
        if sections and not patient and (notes := facility_notes(results, filters["ccn"])):
            sections.append(notes)
        if steps[0] in _PROVIDER and (notes := forecast.notes(results, filters["ccn"])):
            sections.append(notes)
        if sections and not patient and (lines := hospital_dollars.notes(results, filters["ccn"])):
            sections.append("\n".join(lines))
        if not sections and not patient:
            sections = mips.explanation(results, ccn, given["measure_id"])
    if not sections:
        asked = " and ".join(name.removesuffix("_id").replace("ccn", "CCN") for name in filters)
        raise InputError(f"{output}: has no results for this {asked}.")
    return "\n\n".join(sections)


def _section(results: Results, step: tuple[str, str, str], filters: dict[str, str]) -> str:
    title, table, columns = step
    where = " and ".join(f"{name} = ?" for name in filters)
    if table not in results.tables:
        return ""
    # An earlier release's warehouse has fewer columns.
    stored = column_types(results.connection, table)
    names = [name for name in columns.split() if name in stored]
    rows = results.rows(table, f"where {where} order by {', '.join(names)}", *filters.values())
    return text_table(title, rows, names)

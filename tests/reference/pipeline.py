"""Reads the pipeline's answers from its warehouse, keyed as the reference keys them."""


def keyed(rows, width):
    table = {row[:width]: row[width:] for row in rows}
    assert len(table) == len(rows), "two rows share a key"
    return table


def final_claims(output):
    return keyed(output.rows("select claim_id from stg_claims"), 1)


def starts(output):
    query = """select patient_id, program, esrd_start_date from int_esrd_starts
        where esrd_start_date is not null"""
    return keyed(output.rows(query), 2)


def modalities(output):
    query = "select patient_id, ccn, month, modality, sessions from esrd_modalities"
    return keyed(output.rows(query), 3)


def patient_months(output, first):
    query = """select patient_id, program, measure_id, ccn, month, in_numerator, measured_value
        from esrd_patient_months where in_denominator and month >= ?"""
    return keyed(output.rows(query, first), 5)


def time_at_risk(output, first):
    query = """select patient_id, measure_id, ccn, year, sum(days_at_risk), sum(events)
        from int_risk_records where year >= ? group by all"""
    return keyed(output.rows(query, first.year), 4)


def index_discharges(output, first):
    query = """select patient_id, event_date, ccn, is_readmitted from esrd_ratio_events
        where measure_id = 'srr' and is_counted and event_date >= ?"""
    return keyed(output.rows(query, first), 2)

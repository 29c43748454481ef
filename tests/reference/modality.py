"""Primary modality and sessions of a claim or a month of claims. Measures Manual v1.0, 3.1.1."""

from collections import Counter, defaultdict

TABLE_1 = {
    "in_center_hd": "0821 0881 0801 0820 0824 0825 0829",
    "home_hd": "0822 0823 0882",
    "pd": "0841 0851 0803 0804 0840 0842 0843 0844 0845 0849 0850 0852 0853 0854 0855 0859",
    "other_pd": "0831 0802 0830 0832 0833 0834 0835 0839",
    "undetermined": "0800 0809 0880 0889",
}
MODALITY_OF = {code: modality for modality, codes in TABLE_1.items() for code in codes.split()}
COMPOSITE = {"0821", "0881", "0831", "0841", "0851"}
HEMODIALYSIS = ("in_center_hd", "home_hd")
PERITONEAL = ("pd", "other_pd")


def sessions_of(claims):
    """The (date, modality) of each session, and whether they are from composite codes.

    Step 1b sends one claim's non-composite codes straight to step 5a, which compares no dates.
    """
    lines = [line for claim in claims for line in claim.lines if line.revenue_code in MODALITY_OF]
    composite = [line for line in lines if line.revenue_code in COMPOSITE]
    sessions = []
    by_date = defaultdict(set)
    for line in composite or lines:
        if line.service_date is None or (len(claims) == 1 and not composite):
            sessions.append((line.service_date, MODALITY_OF[line.revenue_code]))
        else:
            by_date[line.service_date].add(MODALITY_OF[line.revenue_code])
    sessions += [(day, *modalities) for day, modalities in by_date.items() if len(modalities) == 1]
    return sessions, bool(composite)


def session_counts(claims):
    sessions, is_composite = sessions_of(claims)
    return Counter(modality for _, modality in sessions), is_composite


def most_frequent(counts):
    leaders = [modality for modality, count in counts.items() if count == max(counts.values())]
    return leaders[0] if len(leaders) == 1 else "undetermined"


def composite_modality(counts):
    hemodialysis, peritoneal = 7 * counts["in_center_hd"], 3 * (counts["pd"] + counts["other_pd"])
    if hemodialysis > peritoneal:
        return "in_center_hd"
    if hemodialysis == peritoneal:
        return "undetermined"
    return most_frequent({"pd": counts["pd"], "other_pd": counts["other_pd"]})


def billed_as_home(claims):
    """Step 6: every claim with the most hemodialysis codes has condition code 74 or 75."""

    def codes(claim):
        return sum(MODALITY_OF.get(line.revenue_code) == "in_center_hd" for line in claim.lines)

    most = max(map(codes, claims))
    return all({"74", "75"} & set(claim.conditions) for claim in claims if codes(claim) == most)


def modality_and_sessions(claims):
    counts, is_composite = session_counts(claims)
    modality = composite_modality(counts) if is_composite else most_frequent(counts)
    sessions = counts[modality] if modality in HEMODIALYSIS else None
    if modality == "in_center_hd" and billed_as_home(claims):
        modality = "home_hd"
    return modality, sessions


def hemodialysis_sessions(claim):
    counts, _ = session_counts([claim])
    return max(counts["in_center_hd"], counts["home_hd"])

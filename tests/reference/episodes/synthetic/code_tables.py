"""Three measures: the built-in one with a user's rules, and two that are made up."""

from collections import defaultdict
from itertools import product

from reference.codes import seed
from reference.episodes.measures import Exclusion, Measure, Rule, SubGroup
from reference.episodes.synthetic.codes import DIAGNOSES, GROUPS, SERVICES, STONE_CODES, STONE_DRGS
from reference.synthetic.draws import Draws

RULES_PER_CATEGORY = 10
WITHIN_DAYS = [0, 7, 14]
WITHOUT_DIAGNOSIS = [None, "any", "new"]
WITH_DIAGNOSIS = [
    *WITHOUT_DIAGNOSIS,
    "new_service",
    "new_diagnosis",
    "new_service_or_diagnosis",
    "new_service_and_diagnosis",
]

STONE_SUB_GROUPS = {"pcnl": STONE_CODES[:2], "eswl": STONE_CODES[2:3], "urs": STONE_CODES[3:]}
STONE_EXCLUSIONS = [
    Exclusion("lower_tract_stone", "diagnosis", "N21", "trigger"),
    Exclusion("unrelated_stay", "unrelated_stay", None, "trigger"),
]
SCOPE_SUB_GROUPS = [
    SubGroup("basic", "52356"),
    SubGroup("with_bleeding", "52356", "R31"),
    SubGroup("with_stone", "52356", "N20"),
    SubGroup("with_infection", "52356", "N390"),
    SubGroup("basic", "52353", "N20"),
    SubGroup("stent", "52351"),
]
SCOPE_ATTRIBUTION = {
    "eligible_specialty": ["34", "69", "97"],
    "assistant_modifier": ["80", "62"],
    "post_operative_modifier": ["55", "56"],
}
SCOPE_EXCLUSIONS = [
    Exclusion("past_cancer", "diagnosis", "C67"),
    Exclusion("past_transplant", "procedure", "0TY", "history", -120, -14),
    Exclusion("past_transplant", "diagnosis", "Z940", "history", -30, 0),
    Exclusion("past_sepsis_stay", "drg", "872", None, -30),
    Exclusion("nearby_dialysis", "hcpcs", "90935", "history", -7, 7),
    Exclusion("past_nursing_home", "place_of_service", "32", "history", None, -7),
    Exclusion("with_anomaly", "diagnosis", "Q62", "trigger"),
    Exclusion("with_nephrectomy", "procedure", "0TT1", "trigger"),
    Exclusion("with_other_surgery", "drg", "661", "trigger"),
    Exclusion("with_stent", "hcpcs", "52332", "trigger"),
    Exclusion("with_off_campus", "place_of_service", "19", "trigger"),
]
WAVE_EXCLUSIONS = [
    Exclusion("in_hospital", "unrelated_stay"),
    Exclusion("past_cancer", "diagnosis", "C679", "history", -150),
]


def rules(draws):
    """Broad rules come last, or they would leave nothing for the others."""
    drawn = []
    for category, _ in product(SERVICES, range(RULES_PER_CATEGORY)):
        service, details = draws.choice(list(SERVICES[category].items()))
        detail = draws.pick(None, draws.choice(details))
        code = draws.choice(DIAGNOSES)
        diagnosis = draws.pick(None, code[:3], code[:3], code)
        incidence = draws.choice(WITH_DIAGNOSIS if diagnosis else WITHOUT_DIAGNOSIS)
        period = draws.pick(None, "both", "pre", "post", "post")
        within = draws.pick(None, None, draws.choice(WITHIN_DAYS))
        drawn.append((category, service, detail, diagnosis, incidence, period, within))
    drawn.sort(key=lambda rule: (not rule[3], not rule[2]))
    return [Rule(number, f"Theme {number % 5}", *rule) for number, rule in enumerate(drawn, 1)]


def default_attribution():
    roles = defaultdict(list)
    for row in seed("episode_default_attribution"):
        roles[row["role"]].append(row["code"])
    return dict(roles)


def made_up_measures(seed):
    """They share trigger codes, so that one line can open an episode of each."""
    draws = Draws(f"rules {seed}")
    stone = Measure(
        "stone",
        pre_trigger_days=90,
        post_trigger_days=30,
        lookback_days=120,
        trigger_codes=STONE_CODES,
        relevant_drgs=STONE_DRGS,
        sub_groups=[SubGroup(name, c) for name, codes in STONE_SUB_GROUPS.items() for c in codes],
        attribution=default_attribution(),
        groups=GROUPS,
        rules=rules(draws),
        exclusions=STONE_EXCLUSIONS,
    )
    scope = Measure(
        "scope",
        pre_trigger_days=30,
        post_trigger_days=14,
        lookback_days=60,
        trigger_codes=["52351", "52352", "52353", "52356"],
        relevant_drgs=["661", "669", "670"],
        sub_groups=SCOPE_SUB_GROUPS,
        attribution=default_attribution() | SCOPE_ATTRIBUTION,
        groups=GROUPS,
        rules=rules(draws),
        exclusions=SCOPE_EXCLUSIONS,
    )
    # Its window opens before its lookback, and it has no sub-groups and no relevant stays.
    wave = Measure(
        "wave",
        pre_trigger_days=150,
        post_trigger_days=60,
        lookback_days=120,
        trigger_codes=["50590", "50080"],
        relevant_drgs=[],
        sub_groups=[],
        attribution=default_attribution(),
        groups=GROUPS,
        rules=rules(draws),
        exclusions=WAVE_EXCLUSIONS,
    )
    return [stone, scope, wave]

"""A measure, as its code tables define it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Rule:
    rule_id: int
    theme: str
    category: str
    service_code: str
    detail_code: str | None = None
    diagnosis: str | None = None
    incidence: str | None = None
    period: str | None = None
    within_days: int | None = None


@dataclass(frozen=True)
class Exclusion:
    name: str
    code_type: str
    code: str | None = None
    scope: str | None = None
    first_day: int | None = None
    last_day: int | None = None


@dataclass(frozen=True)
class SubGroup:
    sub_group: str
    code: str
    diagnosis: str | None = None


@dataclass(frozen=True)
class CodeRange:
    code_type: str
    first_code: str
    last_code: str | None = None

    def holds(self, code):
        return code is not None and self.first_code <= code <= (self.last_code or self.first_code)


@dataclass
class Measure:
    measure_id: str
    pre_trigger_days: int
    post_trigger_days: int
    lookback_days: int
    trigger_codes: list[str]
    relevant_drgs: list[str]
    sub_groups: list[SubGroup]
    attribution: dict[str, list[str]]
    groups: dict[str, list[CodeRange]]
    rules: list[Rule]
    exclusions: list[Exclusion]

    def has_modifier(self, line, role):
        return any(modifier in self.attribution[role] for modifier in line.modifiers)

    def is_eligible(self, line):
        return line.specialty in self.attribution["eligible_specialty"]

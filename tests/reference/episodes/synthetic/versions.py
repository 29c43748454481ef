"""Numbers a synthetic patient's claims and lines, and adds replacements and voids."""

from dataclasses import replace

from reference.dates import DAY


def next_version(draws, earlier):
    previous = earlier[-1]
    # Carrier and DME claims have no facility or type of bill, so they borrow a type for its
    # frequency, and always name the claim that they replace.
    names = [earlier[0].claim_id, previous.claim_id, *([None] if previous.ccn else [])]
    version = replace(
        previous,
        claim_id=f"{earlier[0].claim_id}-{len(earlier)}",
        bill_type=(previous.bill_type or "891")[:-1] + draws.pick("7", "7", "8"),
        processed_date=previous.processed_date + draws.pick(1, 40) * DAY,
        original_claim_id=draws.choice(names),
    )
    if len(previous.lines) > 1 and draws.chance(0.5):
        version.lines = previous.lines[1:]
    if previous.drg and draws.chance(0.5):
        version.drg = draws.pick("669", "690")
    return version


def with_versions(draws, patient_id, claims):
    """Ids are shuffled, and line numbers pass 9, so that a tie is not settled by luck."""
    draws.shuffle(claims)
    for number, claim in enumerate(claims):
        claim.claim_id = f"{patient_id}-{number:03}"
        claim.processed_date = claim.thru_date + draws.randint(5, 30) * DAY
        for line_number, line in enumerate(claim.lines, draws.pick(1, 1, 9)):
            line.line_number = line_number
        versions = [claim]
        if draws.chance(0.06):
            for _ in range(draws.pick(1, 1, 2)):
                versions.append(next_version(draws, versions))
        yield from versions

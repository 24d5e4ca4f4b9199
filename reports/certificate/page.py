"""What the template of a communication needs."""

from typing import Any

import limits
from reports import marks
from reports.certificate import plate
from reports.certificate.facts import facts_of
from reports.certificate.filling import NOT_STATED, fill
from reports.certificate.forms import form
from reports.certificate.results import route_of
from reports.pictures import picture
from reports.snapshots import Communication

REASONS = {
    "extended": "Reason for extension",
    "refused": "Reasons for refusal",
    "withdrawn": "Reasons for withdrawal",
    "discontinued": "Reasons",
}
ENDINGS = ("withdrawn", "discontinued")
NUMBER_LABELS = {"un": "Approval No.", "eec": "Registration No.", "ec": "Type-approval number"}


def page_of(decision: Communication, *, draft: bool) -> dict[str, Any]:
    prescribed = form(decision.form)
    facts = facts_of(decision, draft=draft)
    country = decision.authority.distinguishing_number
    given_later = draft and decision.outcome == "granted"
    return {
        "form": prescribed,
        "number_label": NUMBER_LABELS[prescribed.layout],
        "printed_number": decision.number or ("given at the decision" if given_later else NOT_STATED),
        "reason_label": REASONS.get(decision.outcome, "Reasons" if decision.reason else ""),
        "notices": _notices(decision),
        "repeats_results": decision.outcome in ENDINGS,
        "country": marks.country_code(country),
        "circle": picture(circle) if (circle := plate.circle_of(decision)) else "",
        "sections": [(section, list(fill(section.items, facts))) for section in prescribed.sections],
        "addendum": list(fill(prescribed.addendum.items, facts)) if prescribed.addendum else [],
        **_mark(decision),
    }


def _mark(decision: Communication) -> dict[str, str]:
    kind = plate.mark_kind(decision)
    if not kind:
        return {}
    return {
        "mark": picture(plate.mark_of(decision)),
        "mark_kind": kind,
        "mark_caption": plate.caption(decision),
    }


def _transitional_route(decision: Communication) -> limits.Provision | None:
    """It explains limits and missing tests that the approval's letter would not lead a reader to expect."""
    if decision.evaluation is None:
        return None
    return limits.regime(decision.evaluation.result["regime"]).case("routes", route_of(decision))


def _notices(decision: Communication) -> list[str]:
    notices = []
    if decision.outcome == "refused" and decision.number:
        notices.append("Only the modification is refused. The approval as issued before stands.")
    if decision.evaluation and decision.outcome in ENDINGS:
        notices.append(
            "The particulars and results below repeat the approval's latest issue. They are no new finding."
        )
    elif decision.evaluation and decision.earlier_tests:
        notices.append(
            "Where the extension needed no new test, the results below are those of the type that was tested."
        )
    if route := _transitional_route(decision):
        notices.append(f"Tested under a transitional provision: {route.title} ({route.source}).")
    if decision.other_basis:
        notices.append(f"This decision rests on tests made under other rules: {decision.other_basis}")
    if decision.decided_by_one_person:
        notices.append("One person both examined and decided this case, as the authority's rules allowed.")
    return notices

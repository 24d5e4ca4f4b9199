"""The rulings that the law leaves open for a modification, and the dossier to which each leads."""

from typing import Any

import engine
import limits
from approvals.models import Application, Approval, Decision, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors.families import carried_over
from approvals.selectors.lineage import Lineage
from approvals.selectors.reports import live_reports
from approvals.selectors.versions import differences
from limits.information.differences import Difference
from limits.terms import in_sentence, listing
from reports.certificate.facts import printed_answers
from web import clock

Json = dict[str, Any]
Kind = Ruling.Kind

NAMES = {
    *("make", "type", "commercial_description", "type_identification", "type_identification_location"),
    *("manufacturer_name", "manufacturer_address", "representative_name", "representative_address"),
    *("assembly_plants", "mark_position", "symbol_location"),
}
MASS_AND_GEARING = {"unladen_mass_kg", "max_mass_kg", "speeds_at_1000_rpm_kmh", "gear_count"}
OUTCOMES = {
    "granted": "The gearing calls for no new type I test.",
    "retest": "The gearing calls for a new type I test.",
    "refused": "The rules for extension do not cover this change.",
}


def tested_type(application: Application) -> Decision:
    return _lineage(application).tested(application.modification.starts_from)


def dossier_of(application: Application, dossier: Json) -> Json:
    """Turns the dossier of the modified type into the one that the ruling has the engine judge."""
    ruling = application.modification.ruling
    return _dossier(application, dossier, ruling.kind if ruling else Kind.EXTENSION)


def outcome_of(application: Application) -> Decision.Outcome:
    ruling = application.modification.ruling
    return Decision.Outcome.REVISED if ruling and ruling.kind == Kind.REVISION else Decision.Outcome.EXTENDED


def reason_of(application: Application) -> str:
    ruling = application.modification.ruling
    return ruling.reason if ruling else ""


def obstacles_of(application: Application, *, has_signed_report: bool) -> list[str]:
    """What stands against a grant, beside the verdict."""
    ruling = application.modification.ruling
    if ended := _ended(application):
        return [ended]
    if ruling is None:
        return ["The authority has not ruled on the modification yet."]
    if ruling.kind == Kind.REFUSAL:
        return [f"The authority ruled that the modification is to be refused. {ruling.reason}"]
    if ruling.version_id != application.version_id and ruling.kind not in NEEDS_TESTS:
        return ["The information document has changed since the ruling. Rule on it again."]
    if objection := _objection(application, ruling.kind, has_signed_report):
        return [f"The ruling no longer fits. {objection}"]
    return []


def changes(application: Application) -> list[Difference]:
    """Against the approved description from which the modification starts."""
    start = application.modification.starts_from
    return differences(start.version, application.version) if application.version else []


def unjudged_changes(application: Application) -> list[Difference]:
    """The changes whose effect is for the officer to weigh."""
    return [change for change in changes(application) if change.fact not in NAMES | MASS_AND_GEARING]


def extension_of(application: Application) -> Json:
    """What the engine says of an extension before any new test: its `outcome`, and the `reasons`."""
    if _is_unchanged(application):
        return {"outcome": "granted", "reasons": ["Nothing has changed on which the tests depend."]}
    described, approved = _described(application), application.modification.starts_from.version.dossier
    if any(described.get(key) != approved.get(key) for key in ("evidence", "tests")):
        return {"outcome": "refused", "reasons": ["The route or the basis of the approval has changed."]}
    dossier = _dossier(application, described, Kind.EXTENSION)
    if dossier.get("purpose") != "extension":
        reason = "This regime has no rule by which a changed vehicle can do without its test."
        return {"outcome": "refused", "reasons": [reason]}
    try:
        return dict(engine.evaluate(dossier)["extension"])
    except engine.DossierError as refusal:
        return {"outcome": "refused", "reasons": [error["message"] for error in refusal.errors]}


def objections(application: Application) -> dict[Ruling.Kind, str]:
    return {kind: objection_to(application, kind) for kind in Kind}


def objection_to(application: Application, kind: str) -> str:
    """Why this ruling is not open; or nothing, if it is."""
    return _objection(application, kind, live_reports(application).exclude(signed_at=None).exists())


def _objection(application: Application, kind: str, has_signed_report: bool) -> str:
    if kind != Kind.REFUSAL and (ended := _ended(application)):
        return ended
    # Otherwise a test that failed could be ruled away.
    tested = (
        "The case holds a signed test report, which must first be set aside." if has_signed_report else ""
    )
    match kind:
        case Kind.REVISION:
            return _to_revision(application) or tested
        case Kind.EXTENSION:
            return _unless_outcome(application, "granted") or tested
        case Kind.NEW_TYPE_1:
            return _unless_outcome(application, "retest")
        case Kind.MEASURED_FACTORS:
            return _to_measured_factors(application) or _unless_outcome(application, "granted")
        case Kind.FAMILY_TESTS:
            return _to_testing_anew(application) or _to_family_tests(application)
        case Kind.ALL_TESTS:
            return _to_testing_anew(application)
    return ""


def _dossier(application: Application, dossier: Json, kind: str) -> Json:
    start = application.modification.starts_from
    if kind not in NEEDS_TESTS and _is_unchanged(application):
        # With its own date: an allowance that has lapsed since does not undo what was approved.
        return dict(start.dossier or {})
    if kind == Kind.ALL_TESTS or "extension_mass" not in limits.regime(application.regime):
        return dossier
    tests = dict(dossier.get("tests", {}))
    if kind == Kind.FAMILY_TESTS:
        return dossier | {
            "tests": tests | carried_over(_lineage(application), start, _described(application))[0]
        }
    if kind == Kind.MEASURED_FACTORS:
        tests["type_5"] = tests.get("type_5", {}) | {"method": "measured"}
    approved = _lineage(application).approved_figures(start)
    return dossier | {"purpose": "extension", "approved": approved, "tests": tests}


def _ended(application: Application) -> str:
    approval = application.approval
    is_valid = approval is None or approval.status == Approval.Status.VALID
    return "" if is_valid else f"Approval {approval} has ended, so it cannot be modified."


def _lineage(application: Application) -> Lineage:
    return Lineage.before(application.modification)


def _described(application: Application) -> Json:
    return (application.version.dossier if application.version else {}) | {"date": clock.today().isoformat()}


def _is_unchanged(application: Application) -> bool:
    start = application.modification.starts_from
    return application.version is not None and application.version.dossier == start.version.dossier


def _unless_outcome(application: Application, needed: str) -> str:
    outcome = extension_of(application)["outcome"]
    return "" if outcome == needed else OUTCOMES[outcome]


def _to_revision(application: Application) -> str:
    if not _is_unchanged(application):
        return "A fact on which the tests depend has changed."
    printed = printed_answers(limits.regime(application.regime).form)
    labels = [
        in_sentence(change.label)
        for change in changes(application)
        if change.fact in printed and change.answer_changed
    ]
    return f"The certificate states what has changed: {listing(labels)}." if labels else ""


def _to_measured_factors(application: Application) -> str:
    tested = tested_type(application)
    method = (tested.dossier or {}).get("tests", {}).get("type_5", {}).get("method")
    if method != "fixed" or _lineage(application).measuring(tested):
        return "The approval does not rest on the fixed deterioration factors."
    return ""


def _to_family_tests(application: Application) -> str:
    carried, reasons = carried_over(
        _lineage(application), application.modification.starts_from, _described(application)
    )
    return "" if carried else " ".join(reasons)


def _to_testing_anew(application: Application) -> str:
    try:
        plan = engine.plan(_described(application))
    except engine.DossierError as refusal:
        return " ".join(error["message"] for error in refusal.errors)
    letter = application.modification.starts_from.letter
    if (plan["approval"] or "") != letter:
        return f"The changed vehicle falls under approval {plan['approval']}, and needs a new application."
    return ""

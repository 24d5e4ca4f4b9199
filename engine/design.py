"""What an approval needs besides its tests: design features, the off-road definition, other evidence."""

from typing import Any

from engine.assessment import FAIL, FEATURE_NOT_RECORDED, PASS, Assessment
from engine.dossier import Evidence
from engine.dossier.vehicle import OffRoadFeatures
from limits import Provision
from limits.terms import CHOICES, in_sentence, listing


def design_features(assessment: Assessment) -> list[dict[str, Any]]:
    shown = []
    _give_cautions(assessment)
    for law in assessment.all("design_features"):
        value, path = assessment.facts[law.case], f"vehicle.{law.case}"
        if value is None:
            message = f"Not recorded, and so not checked: {in_sentence(law.title)}."
            assessment.warn(FEATURE_NOT_RECORDED, message, path, law)
            continue
        verdict, summary = PASS if value in law["accepted"] else FAIL, f"{CHOICES[law.case][value]}."
        if verdict == FAIL:
            assessment.block("design_feature_fails", f"{law.title}: the design is not acceptable.", path, law)
        shown.append(
            {
                "title": law.title,
                "verdict": verdict,
                "summary": summary,
                "source": law.source,
                "anchor": law.anchor,
            }
        )
    return shown


def _give_cautions(assessment: Assessment) -> None:
    """Warns of what the law demands of such a vehicle, and no reading shows."""
    for law in assessment.all("cautions"):
        assessment.warn("needs_confirming", f"{law.title}. Confirm this.", f"vehicle.{law.case}", law)


def check_off_road(assessment: Assessment) -> None:
    """A vehicle that is declared off-road must meet the definition, where the regime has one."""
    vehicle = assessment.dossier.vehicle
    law = assessment.find("off_road_definition") if vehicle.off_road else None
    if law is None:
        return
    if vehicle.off_road_features is None:
        message = "What makes this an off-road vehicle is not recorded, and so not checked."
        assessment.warn("off_road_not_checked", message, "vehicle.off_road_features", law)
    elif faults := _off_road_faults(vehicle.off_road_features, law):
        assessment.refuse(
            "vehicle.off_road", f"This is no off-road vehicle: {listing(faults)}. See {law.source}."
        )


def _off_road_faults(features: OffRoadFeatures, law: Provision) -> list[str]:
    if features.all_wheels_driven and law.values.get("all_wheels_driven_is_enough"):
        return []
    faults = []
    if not features.front_and_rear_driven and not features.all_wheels_driven:
        faults.append("a front and a rear axle must be driven together")
    if not features.differential_lock:
        faults.append("it needs a differential lock or the like")
    if (features.gradient_pct or 0) < law["gradient_pct"]:
        faults.append(f"it must climb {law['gradient_pct']} %")
    measures = [key for key in law.values if key.endswith(("_deg", "_mm"))]
    met = sum((getattr(features, key) or 0) >= law[key] for key in measures)
    if met < law.values.get("requirements_to_meet", 0):
        faults.append(
            f"it meets {met} of the angles and clearances, where {law['requirements_to_meet']} are needed"
        )
    return faults


def other_evidence(assessment: Assessment, evidence: Evidence) -> dict[str, Any] | None:
    law = assessment.regime.case("evidence", evidence.basis)
    if law is None or not law.holds(assessment.facts):
        where = f"only where {law.when}" if law else f"not under {assessment.regime.short_title}"
        assessment.refuse("evidence.basis", f"An approval may rest on this evidence {where}.")
        return None
    most = law.values.get("annual_production_below")
    if (
        most
        and assessment.has(evidence, "evidence", "annual_production")
        and evidence.annual_production >= most
    ):
        message = f"This is open only below {most:,} vehicles a year. See {law.source}."
        assessment.refuse("evidence.annual_production", message)
    message = f"This approval rests on other tests, which were not judged here: {evidence.reference}."
    assessment.warn("other_evidence", message, "evidence", law)
    return {**evidence.model_dump(), "title": law.title, "source": law.source, "anchor": law.anchor}

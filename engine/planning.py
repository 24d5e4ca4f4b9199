"""What a vehicle needs before anything is measured: its tests, limits and settings, and the keys to enter."""

import datetime
from collections.abc import Mapping
from typing import Any

from engine import entry
from engine.assessment import Assessment
from engine.design import check_off_road
from engine.evaluation import Result, assess
from engine.exhaust import requirements as exhaust
from engine.exhaust.completeness import PHASES
from engine.exhaust.decision import Rule
from engine.extension.rules import judge_extension
from engine.idle import idle_speed_range
from engine.judging import can_be_judged, on_its_fuel, required_for_approval
from engine.numbers import text, texts
from engine.ranges import run_ranges, type_4_ranges
from engine.smoke.steady import flow_and_limit, proposed_speeds
from engine.subject import check_scope, classify, establish, gather_facts, settings
from limits import RULEBOOK, Provision, Rulebook
from limits.terms import CHOICES, TESTS


def plan(dossier: Mapping[str, Any], rulebook: Rulebook = RULEBOOK) -> Result:
    """Of the dossier's tests only the route is read. Raises DossierError.

    `tests` has those that are required, and for a production check or an extension those that may be brought.
    """
    if isinstance(dossier, Mapping):
        tests = dossier.get("tests")
        type_1 = tests.get("type_1") if isinstance(tests, Mapping) else None
        route = type_1.get("route") if isinstance(type_1, Mapping) else None
        dossier = {**dossier, "tests": {"type_1": {"route": route}}}
    return assess(dossier, rulebook, _plan)


def type_1_limits(
    regime: str, vehicle: Mapping[str, Any], date: datetime.date | str, rulebook: Rulebook = RULEBOOK
) -> Result:
    """The approval limits of a vehicle that is only partly known. DossierError names any fact it lacks."""
    return assess({"regime": regime, "date": date, "vehicle": vehicle}, rulebook, _type_1_limits)


def _plan(assessment: Assessment) -> Result | None:
    dossier = assessment.dossier
    if not establish(assessment, dossier.vehicle):
        return None
    check_off_road(assessment)
    names = required = (
        [] if dossier.evidence and dossier.purpose == "approval" else required_for_approval(assessment)
    )
    if dossier.purpose == "production":
        names, required = [name for name in required or ["type_1"] if can_be_judged(assessment, name)], []
    elif dossier.purpose == "extension":
        if (ruling := judge_extension(assessment, None)) is None:
            return None
        required = ruling.required_tests
        names = required + (["type_5"] if can_be_judged(assessment, "type_5") else [])
    return {
        "regime": dossier.regime,
        "purpose": dossier.purpose,
        "approval": assessment.facts.get("approval"),
        "vehicle": settings(assessment),
        "required_tests": required,
        "routes": [{"id": "standard", "title": CHOICES["route"]["standard"], "open": True, "condition": ""}]
        + [_option(assessment, law, "route") for law in assessment.regime.cases.get("routes", ())],
        "evidence": [
            _option(assessment, law, "basis") for law in assessment.regime.cases.get("evidence", ())
        ],
        "tests": {
            name: {"title": TESTS[name], **_test(on_its_fuel(assessment, name), name)} for name in names
        },
        "rulebook": assessment.regime.digest,
    }


def _option(assessment: Assessment, law: Provision, kind: str) -> Result:
    is_open = bool(law.answer(assessment.facts))
    named = {"id": law.case, "title": CHOICES[kind][law.case]}
    return {
        **named,
        "open": is_open,
        "condition": str(law.when or ""),
        "source": law.source,
        "anchor": law.anchor,
    }


def _test(assessment: Assessment, name: str) -> Result:
    match name.removesuffix("_gas"):
        case "type_1" | "type_6":
            return _on_the_dynamometer(assessment, name)
        case "type_2":
            law, speeds = assessment.one("idle_limits"), idle_speed_range(assessment)
            limits = {"idle_co_pct": law["at_the_setting"], "max_adjusted_co_pct": law["at_other_settings"]}
            shown = {
                "limits": texts(limits),
                "unit": law.unit,
                "speed_range_rpm": speeds and [text(each) for each in speeds],
            }
            return {**shown, "fields": entry.type_2_fields(assessment)}
        case "type_3":
            return {"fields": entry.type_3_fields(assessment)}
        case "type_4":
            return {
                "limit_g": text(assessment.one("evaporation_limit")["below"]),
                "ranges": type_4_ranges(assessment),
                "fields": entry.type_4_fields(assessment),
            }
        case "type_5":
            fields = entry.type_5_fields(assessment)
            fixed = texts(assessment.one("deterioration_factors").values)
            methods = ["fixed", "measured", *(["family"] if "parent" in fields else [])]
            return {"deterioration_factors": fixed, "methods": methods, "fields": fields}
        case "obd":
            return {"fields": {"finding": entry.REQUIRED, "report": entry.REQUIRED}}
    return _smoke(assessment)


def _on_the_dynamometer(assessment: Assessment, name: str) -> Result:
    if name == "type_6":
        requirements = exhaust.type_6_requirements(assessment, name)
        shown: Result = {
            "fields": entry.group("runs", entry.REQUIRED, entry.run_fields(assessment, requirements))
        }
    else:
        requirements = exhaust.type_1_requirements(assessment, name, exhaust.standing_factors(assessment))
        fuels = assessment.find("gas_reference_fuels")
        shown = {
            "route": assessment.facts["route"],
            "bags": PHASES if assessment.find("phase_weights") else None,
            "reference_fuels": list(fuels.values.values()) if fuels else [],
            "method": assessment.one("production")["method"]
            if assessment.facts["purpose"] == "production"
            else None,
            "fields": entry.type_1_fields(assessment, requirements),
        }
    marks = Rule(assessment.one("decision"), requirements.limits).marks()
    law, shown["ranges"] = requirements.law, run_ranges(requirements)
    return {**requirements.as_json(), "marks": marks, "source": law.source, "anchor": law.anchor, **shown}


def _smoke(assessment: Assessment) -> Result:
    speeds, points = proposed_speeds(assessment), []
    for speed in speeds if assessment.facts["engine_capacity_cm3"] else ():
        flow, limit = flow_and_limit(assessment, speed, "")
        points.append(texts({"speed_rpm": speed, "flow_l_per_s": flow, "limit_per_m": limit}))
    return {
        "proposed_speeds_rpm": [text(each) for each in speeds],
        "points": points,
        "fields": entry.smoke_fields(assessment),
    }


def _type_1_limits(assessment: Assessment) -> Result | None:
    if "type_1_limits" not in assessment.regime:
        assessment.refuse("regime", f"{assessment.regime.short_title} has no type I test.")
        return None
    gather_facts(assessment, assessment.dossier.vehicle)
    if not check_scope(assessment):
        return None
    classify(assessment)
    test = next(law for law in assessment.regime.cases["required_tests"] if law.case == "type_1")
    if test.when and not test.when.may_hold(assessment.facts):
        assessment.refuse("vehicle.max_mass_kg", f"The type I test applies only where {test.when}.")
    requirements = exhaust.type_1_requirements(assessment, "type_1", exhaust.standing_factors(assessment))
    law = requirements.law
    return {
        **requirements.as_json(),
        "source": law.source,
        "anchor": law.anchor,
        "unconfirmed": law.standing == "unconfirmed",
    }

"""The demo's approvals after their grant: one example of each thing that can happen to them."""

from collections.abc import Generator
from datetime import date, timedelta
from typing import Any

from approvals.models import Approval, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors.approvals import issues
from approvals.services import corrective_actions, endings, production
from approvals.workflow import State
from homologa.demo import after_grant, cases
from homologa.demo.cast import Cast
from homologa.demo.readings import PLAIN_TESTS
from homologa.demo.stories import Story
from homologa.demo.testing import enter_tests
from web import clock

Kind = Ruling.Kind

LONGER_GEARS = ["8.8", "15.4", "23.1", "30.8", "38.5"]
GEARS = ["8.0", "14.0", "21.0", "28.0", "35.0"]


def stories(cast: Cast) -> list[Story]:
    return [
        _counted_under_annex_4a(cast),
        _extended_range(cast),
        _van_and_lorry(cast),
        _family(cast),
        _withdrawn(cast),
        _leaking(cast),
        _sequential_check(cast),
        _smoke_check(cast),
    ]


def _approve(cast: Cast, regime: str, days_ago: int, **given: Any) -> Generator[int, None, Approval]:
    yield days_ago + 27
    application = cases.case_in(State.TESTING, cast, regime, **given)
    yield days_ago + 6
    cases.advance(cast, application, State.REVIEW, tests=given.get("tests"))
    yield days_ago
    cases.advance(cast, application, State.GRANTED)
    return Approval.objects.get(applications=application)


def _modify(
    cast: Cast, approval: Approval, days_ago: int, kind: Ruling.Kind, why: str, **given: Any
) -> Story:
    tests = given.pop("tests", None)
    yield days_ago + (24 if kind in NEEDS_TESTS else 9)
    application = after_grant.ruled(cast, after_grant.notified(cast, approval, why, **given), kind)
    yield days_ago
    cases.advance(cast, application, State.REFUSED if kind == Kind.REFUSAL else State.GRANTED, tests=tests)


def _extended_range(cast: Cast) -> Story:
    """A revision, an extension with no test, one after a new test, a refusal, and one to be ruled on."""
    car = {
        "name": "Kestrel 1.6",
        "unladen_mass_kg": "1100",
        "max_mass_kg": "1800",
        "speeds_at_1000_rpm_kmh": GEARS,
    }
    approval = yield from _approve(cast, "r83-02", 820, **car)
    yield from _modify(
        cast,
        approval,
        700,
        Kind.REVISION,
        "A second supplier of the air filter.",
        air_filter_make="Sample Filters",
    )
    saloon = issues(approval)[0]
    estate = {"type": "Kestrel 1.6 Estate", "commercial_description": "Example Kestrel Estate"}
    yield from _modify(
        cast, approval, 540, Kind.EXTENSION, "An estate, 110 kg heavier.", unladen_mass_kg="1210", **estate
    )
    tourer = {"type": "Kestrel 1.6 Tourer", "commercial_description": "Example Kestrel Tourer"}
    why = "A final drive that is 10 % longer."
    yield from _modify(
        cast, approval, 300, Kind.NEW_TYPE_1, why, issue=saloon, speeds_at_1000_rpm_kmh=LONGER_GEARS, **tourer
    )
    why = "A camper body, which is more than one inertia class heavier than the tested type."
    yield from _modify(
        cast,
        approval,
        150,
        Kind.REFUSAL,
        why,
        issue=saloon,
        type="Kestrel 1.6 Camper",
        unladen_mass_kg="1480",
    )
    yield 2
    coupe = {"type": "Kestrel 1.6 Coupé", "commercial_description": "Example Kestrel Coupé"}
    gears = ["8.4", "14.7", "22.0", "29.4", "36.7"]
    why = "A lighter coupé, with gearing about 5 % longer than the saloon's."
    after_grant.notified(
        cast, approval, why, issue=saloon, unladen_mass_kg="1000", speeds_at_1000_rpm_kmh=gears, **coupe
    )


def _van_and_lorry(cast: Cast) -> Story:
    """Measured factors replace the fixed ones, and an N1 diesel's approval extends to N2."""
    van = {"category": "N1", "fuel": "diesel", "unladen_mass_kg": "2150", "max_mass_kg": "3500", "seats": 3}
    approval = yield from _approve(cast, "r83-02", 790, name="Porter 35", engine_capacity_cm3="2496", **van)
    series = after_grant.ageing_series(co=("3.10", "3.26"), hc_nox=("1.02", "1.06"), pm=("0.110", "0.122"))
    why = "The ageing test is complete, and its factors replace the fixed ones."
    yield from _modify(cast, approval, 420, Kind.MEASURED_FACTORS, why, tests=series)
    lorry = {"category": "N2", "max_mass_kg": "4200", "unladen_mass_kg": "2320"}
    names = {"type": "Porter 42", "commercial_description": "Example Porter 42"}
    yield from _modify(
        cast, approval, 200, Kind.EXTENSION, "The same engine in a 4.2-tonne chassis.", **lorry, **names
    )


def _family(cast: Cast) -> Story:
    """A larger engine needs its own type I test, and takes types IV and V from its family."""
    tests = {
        "type_1": {"runs": after_grant.runs({"co": "1.25", "hc_nox": "0.48"})},
        "type_4": PLAIN_TESTS["type_4"],
        "type_3": PLAIN_TESTS["type_3"],
        **after_grant.ageing_series(co=("1.20", "1.36"), hc_nox=("0.46", "0.51")),
    }
    families = {"evaporative_family": True, "durability_family": True}
    approval = yield from _approve(
        cast, "r83-01", 610, name="Boreal 1.6", engine_capacity_cm3="1598", tests=tests, **families
    )
    own = {
        "type_1": {"runs": after_grant.runs({"co": "1.41", "hc_nox": "0.55"})},
        "type_3": PLAIN_TESTS["type_3"],
    }
    names = {"type": "Boreal 1.8", "commercial_description": "Example Boreal 1.8"}
    why = "A 1.8-litre engine with the same fuel system and converter."
    yield from _modify(
        cast, approval, 240, Kind.FAMILY_TESTS, why, tests=own, engine_capacity_cm3="1781", **names
    )


def _withdrawn(cast: Cast) -> Story:
    """The first vehicle fails, then the sample, and then the check after corrective action."""
    holder = cast.other_manufacturer
    approval = yield from _approve(
        cast, "r83-02", 760, applicant=holder, make="Specimen", name="Comet D", fuel="diesel"
    )

    def diesels(*hc_nox: str) -> list[dict[str, object]]:
        return after_grant.runs(*({"co": "0.92", "hc_nox": each, "pm": "0.094"} for each in hc_nox))

    yield 230
    check = after_grant.planned(cast, approval, instructions="Take the vehicles from the dispatch yard.")
    yield 212
    after_grant.signed(cast, check, {"type_1": {"runs": diesels("1.21", "1.26", "1.19")}})
    production.request_sample(holder, check, size=5)
    yield 190
    after_grant.signed(cast, check, {"type_1": {"sample": diesels("1.08", "1.17", "1.12", "1.24")}})
    action = production.conclude_check(cast.officer, check).corrective_action
    yield 170
    plan = "A new EGR valve opens late. We recalibrate it on the line and recall 340 vehicles."
    corrective_actions.propose_plan(holder, action, plan=plan)
    corrective_actions.review_plan(
        cast.officer, action, accept=True, due_on=clock.today() + timedelta(days=45)
    )
    yield 115
    check = after_grant.planned(cast, approval, follows=action)
    after_grant.signed(cast, check, {"type_1": {"runs": diesels("1.22", "1.18", "1.20")}})
    yield 98
    production.conclude_check(cast.officer, check, remarks="The holder wrote that it asks for no sample.")
    reason = "HC + NOx exceeded the production limit in two checks, the second after corrective action."
    ending = endings.propose_withdrawal(cast.officer, approval, reason=reason, failed_check=check)
    yield 80
    endings.comment_on_ending(holder, ending, comment="We do not contest the results.")
    endings.decide_ending(cast.approver, ending)


def _leaking(cast: Cast) -> Story:
    """The end-of-line checks fail. The holder's plan is awaited, and so is a decision on withdrawal."""
    approval = yield from _approve(cast, "r83-02", 400, name="Solstice 1.4", engine_capacity_cm3="1390")
    line = {
        "leak_pressure_kpa": "3.63",
        "vent_pressure_kpa": "3.63",
        "vent_time_s": "64",
        "purge_flow_l_per_min": "1.6",
    }
    vehicles = [line | {"leak_drop_kpa": drop} for drop in ("0.21", "0.74", "0.81")]
    yield 34
    check = after_grant.planned(cast, approval, "type_3", "type_4")
    after_grant.signed(cast, check, {"type_3": PLAIN_TESTS["type_3"], "type_4": {"end_of_line": vehicles}})
    yield 12
    production.conclude_check(cast.officer, check, remarks="The holder did not ask for the full test.")
    yield 3
    reason = "Two of three vehicles leak fuel vapour, and the holder goes on delivering them."
    endings.propose_withdrawal(cast.officer, approval, reason=reason, failed_check=check)


def _sequential_check(cast: Cast) -> Story:
    """Under Euro 3 one pollutant is still undecided after five vehicles."""
    approval = yield from _approve(cast, "70-220-euro3", 640, name="Vega 1.2", engine_capacity_cm3="1198")
    results = [("0.91", "0.102", "0.112"), ("1.04", "0.110", "0.131"), ("0.88", "0.097", "0.118")]
    results += [("0.97", "0.105", "0.127"), ("1.01", "0.108", "0.116")]
    yield 20
    check = after_grant.planned(cast, approval)
    yield 4
    sample = after_grant.runs(*({"co": co, "hc": hc, "nox": nox} for co, hc, nox in results))
    enter_tests(cast.engineer, check.report, {"type_1": {"sample": sample}})


def _smoke_check(cast: Cast) -> Story:
    """Smoke is within the margin over the symbol. The check waits for its conclusion."""
    approval = yield from _approve(
        cast, "72-306", 745, name="Porter 35", category="N1", engine_capacity_cm3="2496"
    )
    smoke = {
        "laboratory": {"temperature_k": "295", "pressure_kpa": "100.4"},
        "free_acceleration_per_m": ["1.71", "1.52", "1.31", "1.24", "1.33", "1.26"],
    }
    yield 25
    check = after_grant.planned(cast, approval, "smoke")
    yield 1
    after_grant.signed(cast, check, {"smoke": smoke})


def _counted_under_annex_4a(cast: Cast) -> Story:
    """The route closed in 1993, so this approval's whole life lies in the past."""
    today = clock.today()
    car = {"name": "Albatross 2.0", "engine_capacity_cm3": "1984", "route": "annex_4a"}
    approval = yield from _approve(cast, "r83-01", (today - date(1993, 3, 15)).days, **car)
    yield (today - date(1994, 5, 9)).days
    nox = ["0.41", "0.47", "0.66", "0.44", "0.39", "0.52", "0.45", "0.48"]
    sample = after_grant.runs(*({"co": "1.32", "hc": "0.151", "nox": each} for each in nox))
    check = after_grant.signed(cast, after_grant.planned(cast, approval), {"type_1": {"sample": sample}})
    production.conclude_check(cast.officer, check)
    yield (today - date(1995, 1, 16)).days
    ending = endings.notify_discontinuation(
        cast.manufacturer, approval, ceased_on=date(1994, 12, 23), reason="A new model replaces it."
    )
    endings.decide_ending(cast.approver, ending)

from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.urls import reverse

import engine
import limits
from approvals.models import Ruling
from approvals.selectors import modifications, production
from approvals.selectors.approvals import issues
from approvals.selectors.evidence import assess
from approvals.selectors.lineage import relied_on
from approvals.services import deciding, endings, queries
from approvals.services.modifications import notify_modification
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.applying import change
from homologa.demo.cases import advance, granted
from homologa.demo.readings import PLAIN_TESTS
from web import clock
from web.errors import Conflict, Forbidden, Invalid

Kind = Ruling.Kind

# Reference mass 1,200 kg: inertia 1,130 kg. The next class ends at 1,470 kg (R83, Annex 4, 5.1).
CAR = {
    "unladen_mass_kg": "1100",
    "max_mass_kg": "2000",
    "speeds_at_1000_rpm_kmh": ["8", "14", "21", "28", "35"],
}
TEN_PER_CENT_LONGER = ["8.8", "15.4", "23.1", "30.8", "38.5"]
TESTS = {
    "type_1": {"runs": after_grant.runs({"co": "1.0", "hc_nox": "0.5"})},
    **{name: PLAIN_TESTS[name] for name in ("type_3", "type_4", "type_5")},
}
# The lines give CO 1.1 / 1.008 = 1.091 and HC + NOx 0.55 / 0.504 = 1.091 (80,000 km over 6,400 km).
AGEING = after_grant.ageing_series(co=("1.0", "1.1"), hc_nox=("0.5", "0.55"))


@pytest.fixture
def approval(cast):
    return granted(cast, tests=TESTS, **CAR).approval


def open_rulings(application):
    return {kind for kind, objection in modifications.objections(application).items() if not objection}


@pytest.mark.parametrize(
    ("answers", "outcome", "rulings"),
    [
        ({"air_filter_make": "Other"}, "granted", {Kind.REVISION, Kind.EXTENSION, Kind.MEASURED_FACTORS}),
        ({"type": "Renamed"}, "granted", {Kind.EXTENSION, Kind.MEASURED_FACTORS}),
        ({"unladen_mass_kg": "1370"}, "granted", {Kind.EXTENSION, Kind.MEASURED_FACTORS}),
        ({"unladen_mass_kg": "1371"}, "refused", set()),
        ({"speeds_at_1000_rpm_kmh": TEN_PER_CENT_LONGER}, "retest", {Kind.NEW_TYPE_1}),
        ({"speeds_at_1000_rpm_kmh": ["9.05", "14", "21", "28", "35"]}, "refused", set()),
        ({"engine_capacity_cm3": "1800"}, "refused", set()),
        ({"filler_inlet": "neither"}, "refused", set()),
        (
            {
                "basis": "us_federal",
                "evidence_reference": "X",
                "annual_production": "500",
                "evidence": "Sent.",
            },
            "refused",
            set(),
        ),
    ],
)
def test_the_law_decides_which_rulings_are_open(cast, approval, answers, outcome, rulings):
    application = after_grant.notified(cast, approval, **answers)

    assert modifications.extension_of(application)["outcome"] == outcome
    assert open_rulings(application) == rulings | {Kind.ALL_TESTS, Kind.REFUSAL}
    for kind in set(Kind) - open_rulings(application):
        with pytest.raises(Invalid):
            after_grant.ruled(cast, application, kind)


@pytest.mark.parametrize("regime", limits.RULEBOOK.ids)
def test_every_regime_is_revised_and_extended_with_nothing_but_what_its_grant_had(cast, regime):
    approval = granted(cast, regime).approval
    stem = approval.stem

    revision = after_grant.modified(cast, approval, Kind.REVISION, "Another bore tolerance.", bore_mm="80.1")
    mass = {} if regime == "72-306" else {"unladen_mass_kg": "1150"}
    extension = after_grant.modified(cast, approval, Kind.EXTENSION, "An estate.", type="Estate", **mass)

    assert (revision.outcome, revision.extension, revision.revision) == ("revised", 0, 1)
    assert (extension.outcome, extension.extension, extension.reason) == ("extended", 1, "An estate.")
    assert extension.number == (stem if regime.startswith("r83") else f"{stem}*01")
    assert not extension.reports.exists()
    assert engine.evaluate(extension.dossier)["verdict"] == "pass"
    assert [issue.pk for issue in issues(approval)] == [revision.pk, extension.pk]


def test_an_extension_is_judged_against_the_tested_type_and_not_the_last_extension(cast, approval):
    grant = approval.latest
    heavier = after_grant.modified(cast, approval, Kind.EXTENSION, unladen_mass_kg="1300")

    application = after_grant.notified(cast, approval, issue=heavier, unladen_mass_kg="1400")

    assert modifications.extension_of(application)["outcome"] == "refused"
    assert assess(application).dossier["approved"]["vehicle"]["unladen_mass_kg"] == "1100"
    assert after_grant.modified(cast, approval, Kind.EXTENSION, unladen_mass_kg="1350").extension == 2
    assert relied_on(heavier) == [grant]


def test_a_type_that_had_all_its_tests_is_a_base_of_its_own(cast, approval):
    retested = after_grant.modified(cast, approval, Kind.ALL_TESTS, unladen_mass_kg="1400")

    heavier = after_grant.modified(cast, approval, Kind.EXTENSION, unladen_mass_kg="1650")

    assert retested.result["required_tests"] == ["type_1", "type_3", "type_4", "type_5"]
    assert relied_on(heavier) == [retested]


def test_longer_gearing_is_extended_only_on_a_new_test_that_passes(cast, approval):
    application = after_grant.notified(cast, approval, speeds_at_1000_rpm_kmh=TEN_PER_CENT_LONGER)
    after_grant.ruled(cast, application, Kind.NEW_TYPE_1)
    assert assess(advance(cast, application, State.TESTING)).verdict == "incomplete"

    failing = {"type_1": {"runs": after_grant.runs(*[{"co": "1.0", "hc_nox": "1.0"}] * 3)}}
    advance(cast, application, State.REVIEW, tests=failing)

    with pytest.raises(Conflict):
        deciding.recommend(cast.officer, application, outcome="grant")
    refusal = advance(cast, application, State.REFUSED).decision
    approval.refresh_from_db()
    assert (refusal.outcome, approval.status, approval.extension) == ("refused", "valid", 0)


def test_revising_a_retested_type_demands_no_third_test(cast, approval):
    grant = approval.latest
    retested = after_grant.modified(
        cast, approval, Kind.NEW_TYPE_1, speeds_at_1000_rpm_kmh=TEN_PER_CENT_LONGER
    )

    renamed = after_grant.modified(cast, approval, Kind.EXTENSION, type="Tourer")

    assert (renamed.extension, renamed.verdict) == (2, "pass")
    assert relied_on(renamed) == [grant, retested]


def test_failed_tests_cannot_be_ruled_away(cast, approval):
    application = after_grant.ruled(
        cast, after_grant.notified(cast, approval, air_filter_make="Other"), Kind.ALL_TESTS
    )
    failing = TESTS | {"type_1": {"runs": after_grant.runs(*[{"co": "3", "hc_nox": "0.5"}] * 3)}}
    advance(cast, application, State.REVIEW, tests=failing)

    with pytest.raises(Invalid, match="must first be set aside"):
        after_grant.ruled(cast, application, Kind.REVISION)


def test_measured_factors_replace_the_fixed_ones_from_then_on(cast, approval):
    measured = after_grant.modified(cast, approval, Kind.MEASURED_FACTORS, tests=AGEING)
    later = after_grant.modified(cast, approval, Kind.EXTENSION, unladen_mass_kg="1200")

    factors = {"co": "1.091", "hc_nox": "1.091"}
    assert measured.result["extension"]["deterioration_factors"] == factors
    assert {name: Decimal(value) for name, value in later.dossier["approved"]["results"].items()} == {
        "co": Decimal("1.091"),
        "hc_nox": Decimal("0.5455"),
    }
    assert production.subject_of(later)["approved"]["deterioration_factors"] == factors
    assert Kind.MEASURED_FACTORS not in open_rulings(after_grant.notified(cast, approval, bore_mm="80.1"))


@pytest.mark.parametrize(("unladen", "outcome"), [("2740", "granted"), ("2741", "refused")])
def test_a_diesel_van_extends_to_n2_up_to_a_reference_mass_of_2840_kg(cast, unladen, outcome):
    van = {"category": "N1", "fuel": "diesel", "unladen_mass_kg": "2600", "max_mass_kg": "3500"}
    approval = granted(cast, **van).approval

    application = after_grant.notified(
        cast, approval, category="N2", max_mass_kg="4200", unladen_mass_kg=unladen
    )

    assert modifications.extension_of(application)["outcome"] == outcome
    assert (Kind.EXTENSION in open_rulings(application)) == (outcome == "granted")


@pytest.mark.parametrize(
    ("answers", "carried"),
    [
        ({"engine_capacity_cm3": "1840", "tank_volume_l": "55"}, {"type_4", "type_5"}),
        ({"engine_capacity_cm3": "1841", "tank_volume_l": "55"}, {"type_4"}),
        ({"engine_capacity_cm3": "1840", "tank_volume_l": "55.1"}, {"type_5"}),
    ],
)
def test_a_family_hands_on_its_tests_within_15_and_10_per_cent(cast, answers, carried):
    parent = {"evaporative_family": True, "durability_family": True, "engine_capacity_cm3": "1600"}
    approval = granted(cast, tests=TESTS | AGEING, tank_volume_l="50", **parent).approval
    own = {name: test for name, test in TESTS.items() if name not in carried}

    decision = after_grant.modified(cast, approval, Kind.FAMILY_TESTS, tests=own, **answers)

    assert {name for name, test in decision.result["tests"].items() if test.get("parent")} == carried
    factor = decision.result["tests"]["type_1"]["deterioration_factors"]["co"]
    assert factor == ("1.091" if "type_5" in carried else "1.2")


def test_the_officer_is_shown_the_changes_that_no_rule_judges(cast, approval, client_as):
    application = after_grant.notified(
        cast, approval, type="GT", unladen_mass_kg="1150", compression_ratio="12 to 1"
    )

    page = client_as(cast.officer).get(reverse("approvals:rule", args=[application.pk]))

    assert [change.fact for change in page.context["unjudged"]] == ["compression_ratio"]


def test_another_fuel_needs_a_new_application(cast):
    approval = granted(cast, approval_a=True).approval

    application = after_grant.notified(cast, approval, approval_a=False, filler_inlet="restricted_orifice")

    assert open_rulings(application) == {Kind.REFUSAL}


def test_an_allowance_that_has_lapsed_does_not_undo_a_revision(cast):
    # 1.2 g/km is within 0.97 × 1.4, which direct injection was allowed until 1 July 1994 (R83, 13.2).
    tests = {
        "type_1": {"runs": after_grant.runs(*[{"co": "1", "hc_nox": "1.2", "pm": "0.1"}] * 3)},
        "type_5": {"method": "fixed"},
    }
    with clock.at(datetime(1994, 2, 1, 12, tzinfo=UTC)):
        approval = granted(cast, fuel="diesel", direct_injection=True, tests=tests).approval

    assert after_grant.modified(cast, approval, Kind.REVISION, air_filter_make="Other").verdict == "pass"


def test_a_new_version_calls_for_a_new_ruling(cast, approval):
    application = after_grant.ruled(
        cast, after_grant.notified(cast, approval, air_filter_make="Other"), Kind.REVISION
    )
    queries.ask(cast.officer, application, question="Which one?")
    change(cast.manufacturer, application, compression_ratio="11 to 1")

    assert "Rule on it again" in assess(application).against_grant[0]


def test_an_approval_that_has_ended_is_modified_no_more(cast, approval):
    application = after_grant.ruled(cast, after_grant.notified(cast, approval, type="Late"), Kind.EXTENSION)
    advance(cast, application, State.RECOMMENDED)
    endings.decide_ending(cast.approver, endings.propose_withdrawal(cast.officer, approval, reason="Faulty."))

    with pytest.raises(Conflict, match="has ended"):
        deciding.grant(cast.approver, application)
    with pytest.raises(Conflict, match="has ended"):
        notify_modification(cast.manufacturer, approval, description="More.")


def test_only_the_holder_or_its_representative_notifies(cast):
    approval = granted(cast, applicant=cast.other_manufacturer).approval

    for outsider in (cast.manufacturer, cast.officer, cast.engineer):
        with pytest.raises(Forbidden):
            notify_modification(outsider, approval, description="Mine.")
    assert notify_modification(cast.representative, approval, description="Theirs.").approval == approval


def test_a_modifications_page_does_not_grow_with_the_approvals_history(
    cast, approval, client_as, django_assert_max_num_queries
):
    for mass in ("1150", "1200"):
        after_grant.modified(cast, approval, Kind.EXTENSION, unladen_mass_kg=mass)
    application = after_grant.ruled(
        cast, after_grant.notified(cast, approval, unladen_mass_kg="1250"), Kind.EXTENSION
    )
    officer = client_as(cast.officer)

    with django_assert_max_num_queries(10):
        assert officer.get(reverse("approvals:case", args=[application.pk])).status_code == 200


def test_an_extension_through_the_api(cast, approval, api_as):
    holder, officer = api_as(cast.manufacturer), api_as(cast.officer)

    notice = holder.post(
        reverse("api:notify-modification", args=[approval.pk]), {"description": "An estate."}
    )
    case = notice.json()
    revision = holder.get(case["draft_url"]).json()["revision"]
    holder.patch(case["draft_url"], {"answers": {"unladen_mass_kg": 1300}, "revision": revision})
    assert holder.post(f"{case['url']}submit/").status_code in (200, 201)
    proposal = officer.get(f"{case['url']}modification/").json()
    not_open = officer.post(f"{case['url']}rule/", {"kind": "revision", "reason": "Heavier."})
    officer.post(f"{case['url']}rule/", {"kind": "extension", "reason": "Heavier."})
    officer.post(f"{case['url']}recommend/", {"outcome": "grant"})
    decision = api_as(cast.approver).post(f"{case['url']}grant/").json()["decision"]

    assert notice.status_code == 201
    assert proposal["extension"] == {
        "outcome": "granted",
        "reasons": ["The gearing is the same.", "The inertia is 1 class higher."],
    }
    assert not_open.json()["errors"][0]["path"] == "kind"
    assert (decision["outcome"], decision["extension"], decision["reason"]) == ("extended", 1, "Heavier.")
    assert len(holder.get(reverse("api:approval", args=[approval.pk])).json()["types"]) == 2

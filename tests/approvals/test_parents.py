"""A family's parent, as a laboratory types it, against the register (R83, 7.6 and 7.7)."""

from decimal import Decimal

import pytest

from approvals.models import Ruling
from approvals.selectors.evidence import assess
from approvals.services import endings, reports
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import case_in, granted, sign_tests
from homologa.demo.equipment import instrument
from homologa.demo.readings import PLAIN_TESTS
from measurements.services.entries import correct_entry
from measurements.services.laboratory import void_check

FAMILY = {"evaporative_family": True, "durability_family": True, "tank_volume_l": "50"}
OWN = {"type_1": {"runs": after_grant.runs({"co": "1", "hc_nox": "0.4"})}, "type_3": PLAIN_TESTS["type_3"]}
# Both lines give 1.091: 1.1 / 1.008 and 0.55 / 0.504 (80,000 km over 6,400 km).
AGEING = after_grant.ageing_series(co=("1.0", "1.1"), hc_nox=("0.5", "0.55"))


@pytest.fixture
def parent(cast):
    return granted(cast, tests=OWN | {"type_4": PLAIN_TESTS["type_4"]} | AGEING, **FAMILY)


def naming(parent, type_4=None, type_5=None):
    """The tests of a member, with the figures as they would be copied from the parent's report."""
    vehicle, number = parent.dossier["vehicle"], {"approval_number": "E99 83R-02 0001"}
    total = round(Decimal(parent.result["tests"]["type_4"]["total_g"]), 2)
    evaporative = number | {"total_g": str(total), "evaporative_system": vehicle["evaporative_system"]}
    durable = number | {
        "deterioration_factors": {"co": "1.091", "hc_nox": "1.091"},
        **{key: vehicle[key] for key in ("unladen_mass_kg", "engine_capacity_cm3", "durability_system")},
    }
    return OWN | {
        "type_4": {"parent": evaporative | (type_4 or {})},
        "type_5": {"method": "family", "parent": durable | (type_5 or {})},
    }


def obstacles(cast, tests, **given):
    assessment = assess(case_in(State.REVIEW, cast, name="Member", tests=tests, **FAMILY | given))
    assert assessment.verdict == "pass"
    return " ".join(assessment.obstacles)


def test_a_parent_as_the_register_has_it_carries_a_member(cast, parent):
    assert obstacles(cast, naming(parent)) == ""


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"type_4": {"approval_number": "020002"}}, "020002 is not an approval of this manufacturer"),
        ({"type_4": {"total_g": "0.1"}}, "in: the parent's result"),
        ({"type_5": {"deterioration_factors": {"co": "1", "hc_nox": "1.091"}}}, "measured factors"),
        ({"type_5": {"engine_capacity_cm3": "1700"}}, "engine capacity"),
    ],
)
def test_a_parent_that_the_register_does_not_bear_out_bars_the_grant(cast, parent, typed, words):
    assert words in obstacles(cast, naming(parent, **typed))


def test_the_parent_s_system_cannot_be_typed_to_suit_the_member(cast, parent):
    larger = parent.dossier["vehicle"]["evaporative_system"] | {"tank_volume_l": "70"}

    found = obstacles(cast, naming(parent, type_4={"evaporative_system": larger}), tank_volume_l="70")

    assert "evaporative system" in found


def test_another_manufacturer_s_approval_is_like_none(cast, parent):
    found = obstacles(cast, naming(parent), applicant=cast.other_manufacturer)

    assert "is not an approval of this manufacturer" in found


def test_a_member_is_no_parent(cast, parent):
    granted(cast, name="First member", tests=naming(parent), **FAMILY)

    assert "had no type IV test of its own" in obstacles(cast, naming(parent, {"approval_number": "020002"}))


def test_a_withdrawn_approval_carries_no_new_member(cast, parent):
    member = granted(cast, name="First member", tests=naming(parent), **FAMILY).approval
    endings.decide_ending(
        cast.approver, endings.propose_withdrawal(cast.officer, parent.approval, reason="X")
    )

    assert "was withdrawn" in obstacles(cast, naming(parent))
    assert after_grant.modified(cast, member, Ruling.Kind.REVISION, air_filter_make="Other").revision == 1


def test_a_doubt_about_the_parent_s_test_reaches_its_members(cast, request, run_jobs, mailoutbox):
    instrument(cast.engineer, "other")
    parent = request.getfixturevalue("parent")
    member = granted(cast, name="Member", tests=naming(parent), **FAMILY).approval
    enclosure = parent.reports.get().entries.get(part="type_4").instruments.get(kind="enclosure")

    void_check(cast.engineer, enclosure.checks.first(), reason="Mistyped.")

    run_jobs("accounts.send_mail")
    assert f"Approval {member}: Its tests are in doubt" in [mail.subject for mail in mailoutbox]
    case = after_grant.ruled(cast, after_grant.notified(cast, member, type="GT"), Ruling.Kind.EXTENSION)
    assert "out of calibration" in " ".join(assess(case).obstacles)


@pytest.mark.parametrize(("last", "is_open"), [("1.05", True), ("1.5", False)])
def test_a_family_is_not_extended_on_factors_that_a_correction_raised(cast, parent, last, is_open):
    correction = reports.correct_case_report(cast.engineer, parent.reports.get(), reason="Misread.")
    entry = correction.entries.get(part="type_5")
    readings = after_grant.ageing_series(co=("1.0", last), hc_nox=("0.5", "0.55"))["type_5"]
    correct_entry(cast.engineer, entry, revision=entry.revision, readings=readings, reason="Misread.")
    correction.refresh_from_db()
    reports.sign_case_report(cast.engineer, correction, revision=correction.revision)

    larger = after_grant.notified(cast, parent.approval, engine_capacity_cm3="1700")
    case = after_grant.ruled(cast, larger, Ruling.Kind.FAMILY_TESTS)
    sign_tests(cast, case, OWN)

    assert assess(case).allows_grant == is_open


@pytest.mark.parametrize(("co_on_g25", "is_open"), [("1.5", True), ("1", False)])
def test_a_gas_family_takes_its_ratios_from_an_approved_parent(cast, co_on_g25, is_open):
    """The parent's CO is half as high again on G25, so a member tested on G20 must be multiplied by 1.5."""
    g20 = {"co": "1", "hc": "0.1", "nox": "0.05"}
    g25 = g20 | {"co": "1.5"}
    others = {name: PLAIN_TESTS[name] for name in ("type_2", "type_3", "type_5", "obd")}
    both = [{"results": g20, "reference_fuel": "G20"}, *[{"results": g25, "reference_fuel": "G25"}] * 3]
    granted(cast, "70-220-euro3", fuel="ng", tests=others | {"type_1": {"runs": both}})
    typed = {"parent_on_a_or_g20": g20, "parent_on_b_or_g25": g25 | {"co": co_on_g25}}
    member = {"runs": both[:1] * 3, "gas_family": typed}

    case = case_in(State.REVIEW, cast, "70-220-euro3", fuel="ng", tests=others | {"type_1": member})

    assert assess(case).verdict == "pass"
    assert assess(case).allows_grant == is_open

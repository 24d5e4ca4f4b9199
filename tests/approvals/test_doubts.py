"""The tests of a granted approval come into doubt."""

from datetime import timedelta

import pytest
from django.urls import reverse

from accounts import audit
from accounts.models import Designation
from accounts.services.appointments import end_designation
from approvals.models import Ruling
from approvals.selectors.evidence import assess
from approvals.selectors.reports import live_reports, reusable_reports
from approvals.services import applications, deciding, reports, testing
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import advance, case_in, granted, open_report_of
from homologa.demo.equipment import instrument
from homologa.demo.readings import PLAIN_TESTS
from homologa.demo.testing import enter_tests
from measurements.services.entries import void_entry
from measurements.services.laboratory import void_check
from web import clock
from web.errors import Conflict

Kind = Ruling.Kind


@pytest.fixture
def grant(cast):
    instrument(cast.engineer, "other")
    return granted(cast, unladen_mass_kg="1100")


def void_calibration(cast, report):
    run = report.entries.get(part="type_1.runs", number=1)
    for check in run.instruments.get(kind="nox_analyser").checks.all():
        void_check(cast.engineer, check, reason="The calibration gas had expired.")


def end_designation_before(cast, report):
    designation = Designation.objects.get(technical_service=report.laboratory, regime=report.regime)
    end_designation(cast.administrator, designation, last_day=clock.today() - timedelta(days=1))


def open_correction(cast, report):
    return reports.correct_case_report(cast.engineer, report, reason="A bag was misread.")


def extension_of(cast, approval, **answers):
    return after_grant.ruled(cast, after_grant.notified(cast, approval, **answers), Kind.EXTENSION)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (void_calibration, "out of calibration"),
        (end_designation_before, "not designated"),
        (open_correction, "is being corrected"),
    ],
)
def test_tests_in_doubt_carry_no_extension(cast, grant, spoil, reason):
    after_grant.modified(cast, grant.approval, Kind.EXTENSION, type="Estate")
    case = advance(cast, extension_of(cast, grant.approval, unladen_mass_kg="1150"), State.RECOMMENDED)

    spoil(cast, grant.reports.get())

    with pytest.raises(Conflict, match=reason):
        deciding.grant(cast.approver, case)


@pytest.mark.parametrize("spoil", [void_calibration, end_designation_before])
def test_the_authority_learns_which_valid_approvals_rest_on_them(
    cast, grant, spoil, api_as, client_as, run_jobs, mailoutbox
):
    report = grant.reports.get()
    sharing = case_in(State.SUBMITTED, cast, unladen_mass_kg="1100")
    reports.use_report(cast.officer, sharing, report=report)
    second = advance(cast, testing.accept_evidence(cast.officer, sharing), State.GRANTED).approval
    apart = granted(cast, "72-306").approval

    spoil(cast, report)

    run_jobs("accounts.send_mail")
    told = [mail.subject for mail in mailoutbox if cast.officer.email in mail.to and "doubt" in mail.subject]
    assert told == [f"Approval {number}: Its tests are in doubt" for number in ("020001", "020002")]
    officer = api_as(cast.officer)
    assert report.number in officer.get(reverse("api:approval", args=[second.pk])).json()["doubts"][0]
    assert officer.get(reverse("api:approval", args=[apart.pk])).json()["doubts"] == []
    assert "in doubt" in audit.history(second).first().summary
    page = client_as(cast.manufacturer).get(reverse("approvals:approval", args=[second.pk]))
    assert "cannot be extended on these tests" in page.text


def test_a_correction_that_repeats_the_runs_ends_the_doubt(cast, grant):
    void_calibration(cast, grant.reports.get())
    correction = open_correction(cast, grant.reports.get())
    void_entry(cast.engineer, correction.entries.get(part="type_1.runs"), reason="Out of calibration.")
    run = {"type_1": {"runs": after_grant.runs({"co": "1", "hc_nox": "0.4"})}}
    enter_tests(cast.engineer, correction, run)
    correction.refresh_from_db()

    reports.sign_case_report(cast.engineer, correction, revision=correction.revision)

    assert assess(extension_of(cast, grant.approval, unladen_mass_kg="1150")).allows_grant


def test_all_the_tests_made_again_are_a_new_base(cast, grant):
    void_calibration(cast, grant.reports.get())
    with clock.at(clock.now() + timedelta(days=1)):
        after_grant.modified(cast, grant.approval, Kind.ALL_TESTS, air_filter_make="Other")

        assert assess(extension_of(cast, grant.approval, unladen_mass_kg="1150")).allows_grant


def case_sharing(cast, report):
    case = case_in(State.SUBMITTED, cast, unladen_mass_kg="1100")
    reports.use_report(cast.officer, case, report=report)
    return testing.accept_evidence(cast.officer, case)


def test_withdrawing_a_case_leaves_the_laboratory_its_correction_of_a_shared_report(cast):
    grant = granted(cast, unladen_mass_kg="1100")
    case = case_sharing(cast, grant.reports.get())
    correction = open_correction(cast, grant.reports.get())

    applications.withdraw(cast.manufacturer, case)

    reports.sign_case_report(cast.engineer, correction, revision=correction.revision)
    assert audit.history(grant.application).first().action == "case.late-correction"


def test_withdrawing_and_applying_again_does_not_revive_a_report_that_the_laboratory_corrects(cast):
    case = case_in(State.REVIEW, cast)
    open_correction(cast, live_reports(case).get())

    applications.withdraw(cast.manufacturer, case)

    assert reusable_reports(case_in(State.SUBMITTED, cast)) == []


@pytest.mark.parametrize(("voids", "state"), [(False, "abandoned"), (True, "open")])
def test_further_tests_end_with_their_case_unless_they_overturn_a_signed_one(cast, voids, state):
    case = case_in(State.REVIEW, cast)
    testing.order_more_tests(
        cast.officer, case, technical_service=cast.engineer.organisation, instructions="Once more."
    )
    correction = open_report_of(case)
    if voids:
        void_entry(cast.engineer, correction.entries.get(part="type_3"), reason="The gauge leaked.")
        enter_tests(cast.engineer, correction, {"type_3": PLAIN_TESTS["type_3"]})

    applications.withdraw(cast.manufacturer, case)

    correction.refresh_from_db()
    assert correction.state == state

"""The people, records and secrets that table.md names, made through the services."""

from datetime import timedelta
from types import SimpleNamespace

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.core.files.base import ContentFile
from django.urls import reverse

from accounts.models import AuditEntry, Job, Mandate, Organisation, Role, User, Webhook
from accounts.services import appointments, invitations, organisations, tokens
from approvals.documents.issuing import issue
from approvals.documents.keys import current_key
from approvals.models import Document
from approvals.services import applications, corrective_actions, deciding, drafts, endings, handling, queries
from approvals.services.production import conclude_check
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo import after_grant, applying, cases, equipment, files
from homologa.demo.check_readings import READINGS
from homologa.demo.readings import passing_tests
from homologa.demo.testing import enter_tests
from measurements.selectors.dossiers import dated_subject
from measurements.services import uploads
from measurements.services.entries import void_entry
from measurements.services.imports import confirm_import
from measurements.services.laboratory import record_check
from web import clock

REGIME = "r83-02"


def secret(name):
    """One word, so that no file name, title or wrapped line can split it."""
    return f"zq{name.replace('-', '')}qz"


def reset_link_of(user):
    return user_pk_to_url_str(user), default_token_generator.make_token(user)


class World:
    """`people` are by their names in the table, and `records` hold the arguments of their addresses."""

    def __init__(self, cast):
        self.people = _people(cast)
        cast = SimpleNamespace(**self.people)
        self.records = {"regime": REGIME, "smoke-regime": "72-306", "kind": "partner", "workbook": "bags"}
        for part in (_accounts, _applying, _deciding, _testing):
            self.records |= part(cast)
        self.records |= _files(cast.engineer, cast.officer, self.records["open-report"])
        self.records |= _after_the_grant(cast, self.records["decision"].approval)
        self.records |= _laboratory(cast)  # after the runs, which would else name its instruments
        self.records |= _documents(self.records)

    def address(self, line):
        record = self.records[line.record] if line.record else ()
        arguments = record if isinstance(record, tuple) else (record,)
        return reverse(line.route, args=[getattr(each, "pk", each) for each in arguments]) + line.query


def _people(cast):
    firm = cast.manufacturer.organisation
    agency = Organisation.objects.create(kind=Organisation.Kind.REPRESENTATIVE, name="Former Agency")
    Mandate.objects.create(manufacturer=firm, representative=agency)
    former_agent = User.objects.create(
        email="former@demo.example",
        name="Former",
        organisation=agency,
        roles=[Role.MANUFACTURER, Role.MANAGER],
    )
    clerk = User.objects.create(
        email=f"{secret('colleague')}@demo.example",
        name="Clerk",
        organisation=firm,
        roles=[Role.MANUFACTURER],
    )
    # Not through the service, which would look the host up.
    for each in Organisation.objects.all():
        path = secret("webhook") if each == firm else "events"
        Webhook.objects.create(organisation=each, url=f"https://receiver.example/{path}")
    applying.submitted(former_agent, REGIME, name="Handed over")
    appointments.end_mandate(cast.manufacturer, agency.mandates_held.get())
    appointments.appoint_representative(
        cast.manufacturer, firm, representative=cast.representative.organisation
    )
    # What happens from here on, the former agent must not learn.
    people = vars(cast) | {"clerk": clerk, "former_agent": former_agent}
    for person in people.values():
        person.set_password("never typed in")
        person.save()
        TOTP.activate(person, generate_totp_secret())
        RecoveryCodes.activate(person)
    return people


def _accounts(cast):
    firm, laboratory = cast.manufacturer.organisation, cast.engineer.organisation
    email = f"{secret('invitation')}@demo.example"
    invitation, _ = invitations.invite(cast.manufacturer, firm, email=email, roles=[Role.MANUFACTURER])
    _, link = invitations.invite(
        cast.manufacturer, firm, email="next@demo.example", roles=[Role.MANUFACTURER]
    )
    registration = organisations.register(
        kind="manufacturer", name=secret("registration"), address="1 Road", email="new@demo.example"
    )
    return {
        "firm": firm,
        "person": cast.clerk,
        "mandate": Mandate.objects.get(manufacturer=firm, ended_at=None),
        "laboratory": laboratory,
        "designation": laboratory.designations.first(),
        "registration": registration,
        "invitation": invitation,
        "invitation-link": link.split("/")[-2],
        "reset-link": reset_link_of(cast.clerk),
        "spent": "spent",
        "token": tokens.create_token(cast.clerk, name=secret("token"))[0],
        "webhook": firm.webhooks.get(),
        "message": firm.webhooks.get().deliveries.first(),
        "job": Job.objects.first(),
        "audit-entry": AuditEntry.objects.first(),
    }


def _applying(cast):
    maker = cast.manufacturer
    draft = applying.draft(maker, REGIME, name=secret("draft"))
    attached = _attach(maker, draft, "draft")
    withdrawn = applying.draft(maker, "72-306", name=secret("draft"), fuel="diesel")
    applications.withdraw(maker, withdrawn)
    submitted = applying.draft(maker, REGIME, name=secret("undecided-case"))
    _attach(maker, submitted, "drawing")
    version = submit(maker, submitted)
    queried = applying.submitted(maker, REGIME, name="Queried")
    queries.ask(cast.officer, queried, question=secret("query"), fact="seats")
    second = applying.change(maker, queried, seats="4")
    queried.draft.refresh_from_db()
    drafts.save_answers(
        maker, queried, {"air_filter_make": secret("unsent-answer")}, base=queried.draft.revision
    )
    _attach(maker, queried, "unsent-answer")
    return {
        "draft": draft,
        "draft-section": (draft, "engine"),
        "draft-drawing": (draft, attached),
        "draft-type": draft.vehicle_type,
        "withdrawn-draft": withdrawn,
        "submitted": submitted,
        "vehicle-type": submitted.vehicle_type,
        "version": version,
        "drawing": version.drawings.last(),
        "queried": queried,
        "queried-draft": queried,
        "queried-section": (queried, "engine"),
        "second-version": second,
    }


def _attach(user, application, name):
    file = ContentFile(applying.PISTON + f"<!-- {secret(name)} -->".encode(), f"{secret(name)}.svg")
    return drafts.attach_drawing(user, application, "combustion_chamber", file)


def _deciding(cast):
    review = cases.case_in(State.TESTING, cast, name="Narrowly failed")
    runs = after_grant.runs(*({"co": co, "hc_nox": "0.55"} for co in ("2.31", "2.38", "2.29")))
    tests = passing_tests(dated_subject(cases.open_report_of(review))) | {"type_1": {"runs": runs}}
    cases.sign_tests(cast, review, tests)
    recommended, granted = _recommended(cast, "Recommended"), _recommended(cast, "Granted")
    refused = _recommended(cast, secret("refused-type"))
    decision = deciding.grant(cast.approver, granted)
    report = decision.reports.get()
    return {
        "review": review,
        "recommended": recommended,
        "granted": granted,
        "decision": decision,
        "delivery": decision.deliveries.get(),
        "report": report,
        "signed-run": report.entries.first(),
        "refused": refused,
        "refusal": deciding.refuse(cast.approver, refused, reason="Another vehicle was tested."),
    }


def _recommended(cast, name):
    """With all that the authority says among itself."""
    case = cases.case_in(State.REVIEW, cast, name=name)
    handling.add_note(cast.officer, case, text=secret("note"))
    deciding.recommend(cast.officer, case, outcome="grant", reason=secret("recommendation"))
    deciding.return_to_officer(cast.approver, case, reason=secret("return"))
    deciding.recommend(cast.officer, case, outcome="refuse", reason=secret("recommendation"))
    return case


def _testing(cast):
    case = cases.case_in(State.TESTING, cast, name=secret("case-in-testing"))
    report = cases.open_report_of(case)
    (run,) = enter_tests(
        cast.engineer, report, {"type_1": {"runs": after_grant.runs({"co": "1", "hc_nox": "0.5"})}}
    )
    void_entry(cast.engineer, run, reason=secret("unsigned-report"))
    return {
        "testing": case,
        "open-report": report,
        "new-run": (report, "type_1.runs"),
        "new-test": (report, "type_3"),
        "voided-run": run,
    }


def _files(engineer, officer, report):
    def bags(name):
        file = ContentFile(files.BAG_REPORT.encode(), f"{secret(name)}.csv")
        return uploads.upload_readings(engineer, report, file, kind="bags")

    imported = bags("unsigned-report")
    confirm_import(engineer, imported, revision=imported.revision, tested_on=clock.today())
    run, log = imported.entries.get(), files.speed_log(REGIME, "nedc", change=files.lagging)
    trace = uploads.upload_log(engineer, run, ContentFile(log, "rollers.csv"), kind="trace")
    confirm_import(engineer, trace, revision=trace.revision)
    lone, vehicles = ContentFile(log, f"{secret('upload')}.csv"), files.vehicle_list()
    return {
        "imported": imported,
        "upload": bags("upload"),
        "run": run,
        "trace": trace,
        "lone-trace": uploads.upload_trace(engineer, lone, regime=REGIME, cycle="nedc"),
        "screening": uploads.upload_list(
            officer, ContentFile(vehicles, f"{secret('screening')}.csv"), regime="70-220-euro4"
        ),
    }


def _laboratory(cast):
    instrument = equipment.instrument(cast.engineer, "venturi_sampler", secret("instrument"))
    fuel = equipment.fuel_batch(cast.engineer, "diesel", REGIME, clock.today(), name=secret("instrument"))
    calibration = record_check(
        cast.engineer,
        instrument,
        regime=REGIME,
        kind="venturi",
        readings=READINGS["venturi"],
        checked_on=clock.today(),
        file=ContentFile(b"Printout", "printout.txt"),
    )
    return {
        "instrument": instrument,
        "instrument-check": (instrument, REGIME, "venturi"),
        "fuel": fuel,
        "fuel-check": (fuel, REGIME, "fuel_certificate"),
        "road-load": (REGIME, "coast_down"),
        "calibration": calibration,
    }


def _after_the_grant(cast, approval):
    maker, officer = cast.manufacturer, cast.officer

    def failing():
        check = after_grant.planned(cast, approval, instructions=secret("check"))
        return after_grant.signed(
            cast, check, {"type_1": {"runs": after_grant.runs(*[{"co": "4", "hc_nox": "0.5"}] * 3)}}
        )

    def planned_action():
        action = conclude_check(officer, failing(), remarks="No sample is asked for.").corrective_action
        return corrective_actions.propose_plan(maker, action, plan=secret("corrective-plan"))

    accepted, action, check = planned_action(), planned_action(), failing()
    due_on = clock.today() + timedelta(days=30)
    corrective_actions.review_plan(
        officer, accepted, accept=True, due_on=due_on, comment=secret("corrective-plan")
    )
    return {
        "approval": approval,
        "registered": approval,
        "certificate": approval,
        "modification": after_grant.notified(
            cast, approval, secret("modification"), type=secret("modification")
        ),
        "check": check,
        "check-report": check.report,
        "failed-check": action.failed_check,
        "action": action,
        "accepted-action": accepted,
        "ending": endings.propose_withdrawal(officer, approval, reason=secret("proposed-withdrawal")),
        "notice": endings.notify_discontinuation(maker, approval, ceased_on=clock.today()),
    }


def _documents(records):
    for document in Document.objects.all():
        issue(document)
    issued = records["decision"].documents
    communication = issued.get(kind=Document.Kind.COMMUNICATION)
    return {
        "communication": communication,
        "code": communication.code,
        "package": issued.get(kind=Document.Kind.PACKAGE_INDEX),
        "information-pdf": records["version"].document,
        "report-pdf": Document.objects.get(report=records["report"]),
        "report-code": Document.objects.get(report=records["review"].report_uses.get().report).code,
        "check-pdf": Document.objects.get(production_check=records["failed-check"]),
        "key": current_key(),
    }

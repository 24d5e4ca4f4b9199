"""Random acts by random people. Whatever they do, the record stays lawful."""

import random
from bisect import bisect_left
from collections import Counter
from dataclasses import fields
from decimal import Decimal

import engine
from accounts import audit
from accounts.acts import writing
from approvals.models import (
    Application,
    Approval,
    CorrectiveAction,
    Decision,
    Draft,
    Ending,
    ProductionCheck,
    Ruling,
    Version,
)
from approvals.selectors.modifications import objections
from approvals.selectors.reports import live_reports
from approvals.services import (
    applications,
    corrective_actions,
    deciding,
    endings,
    production,
    queries,
    reports,
    testing,
)
from approvals.services.drafts import save_answers
from approvals.services.modifications import notify_modification, rule
from approvals.services.versions import submit
from homologa.demo import after_grant, applying
from homologa.demo.readings import declared_run, passing_tests
from homologa.demo.testing import enter_tests
from measurements.models import Entry, TestReport
from measurements.selectors.dossiers import dated_subject, plan_of
from measurements.services.entries import void_entry
from web import clock
from web.errors import Refusal

SEED = 2
ROUNDS = 7
STEPS_IN_A_ROUND = 60
# R83, Annex 4, 5.1: the upper bounds of reference mass of the inertia classes. 70/220 has its own.
R83_CLASSES = [750, 850, 1020, 1250, 1470, 1700, 1930, 2150]
GEARS = [8, 14, 21, 28, 35]
APPLICANT, ENGINEER, OFFICER, APPROVER = "manufacturer", "engineer", "officer", "approver"


def gears(per_cent):
    return [str(Decimal(speed) * (100 + per_cent) / 100) for speed in GEARS]


class Play:
    """Each act returns the roles that may make it, and a function that makes it as a given person."""

    def __init__(self, cast, seed):
        self.cast, self.random = cast, random.Random(seed)
        self.people = [getattr(cast, field.name) for field in fields(cast)]
        self.laboratory = cast.engineer.organisation
        self.done = Counter()

    def step(self):
        acts, weights = zip(*self.ACTS.items(), strict=True)
        while (prepared := (act := self.random.choices(acts, weights)[0])(self)) is None:
            pass
        roles, make = prepared
        entitled = [getattr(self.cast, role) for role in roles]
        actor = self.random.choice(entitled if self.random.random() < 0.85 else self.people)
        try:
            with writing():
                make(actor)
        except Refusal:
            return
        assert actor in entitled, f"{actor} could {act.__name__}"
        self.done[act.__name__] += 1

    def has_got_everywhere(self):
        outcomes = set(Decision.objects.values_list("outcome", flat=True))
        decided = outcomes >= {"granted", "extended", "revised", "refused"}
        return decided and self.done["end"] and self.done["conclude"]

    def pick(self, model, **usually):
        """Mostly a record that is ready for the act, and now and then any."""
        rows = model.objects.filter(**usually) if self.random.random() < 0.93 else model.objects.all()
        rows = list(rows.order_by("id"))
        return self.random.choice(rows) if rows else None

    def on(self, record, roles, service, **arguments):
        return record and (roles, lambda actor: service(actor, record, **arguments))

    def changes(self):
        return self.random.choice(
            [
                {"air_filter_make": f"Maker {self.random.random()}"},
                {"bore_mm": f"80.{self.random.randrange(100, 999)}"},
                {"ignition_make": f"Maker {self.random.random()}"},
                {"unladen_mass_kg": str(self.random.randrange(900, 1500, 10))},
                {"unladen_mass_kg": str(self.random.randrange(1100, 1400, 10))},
                {"speeds_at_1000_rpm_kmh": gears(self.random.choice([-14, -9, -8, 5, 9, 13, 14]))},
                {"engine_capacity_cm3": str(self.random.randrange(1400, 2000))},
            ]
        )

    def readings(self, report):
        if report.entries.exists() and not report.subject.get("tests", {}).get("type_1", {}).get(
            "sample_size"
        ):
            return {}
        share, plan = self.random.choice(["0.5"] * 4 + ["0.8", "1.2", "1.2"]), plan_of(report)
        tests = passing_tests(dated_subject(report))
        if "type_1" in plan["tests"]:
            run = declared_run(plan["tests"]["type_1"], share)
            tests["type_1"] = (
                {"sample": [run]}
                if report.entries.exists()
                else {"runs": [run] * (3 if share == "1.2" else 1)}
            )
        if report.subject.get("tests", {}).get("type_5", {}).get("method") == "measured":
            tests |= after_grant.ageing_series(co=("1", "1.1"), hc_nox=("0.5", "0.55"))
        return tests

    def apply(self):
        """The play follows one firm's cases, so the other firm and its representative stay outsiders."""
        regime, name = self.random.choice(["r83-01", "r83-02"]), f"Type {self.random.random()}"
        car = {"name": name, "max_mass_kg": "2000", "speeds_at_1000_rpm_kmh": gears(0)}
        return self.on(applying.draft(self.cast.manufacturer, regime, **car), [APPLICANT], submit)

    def notify(self):
        def make(actor, approval):
            applying.change(
                actor, notify_modification(actor, approval, description="A change."), **self.changes()
            )

        return self.on(self.pick(Approval, status="valid"), [APPLICANT], make)

    def accept(self):
        case = self.pick(Application, state="submitted", kind="new")
        return self.on(case, [OFFICER], testing.accept, technical_service=self.laboratory)

    def rule(self):
        case = self.pick(Application, state__in=["submitted", "review"], kind="modification")
        kinds = list(Ruling.Kind)
        if case and case.is_modification and self.random.random() < 0.7:
            kinds = [kind for kind, objection in objections(case).items() if not objection][:2]
        return self.on(
            case,
            [OFFICER],
            rule,
            kind=self.random.choice(kinds),
            reason="So.",
            technical_service=self.laboratory,
        )

    def test_and_sign(self):
        def make(actor, report):
            enter_tests(actor, report, self.readings(report))
            sign = (
                production.sign_check_report if report.purpose == "production" else reports.sign_case_report
            )
            sign(actor, report, revision=report.revision, accept_undecided=True, remarks="As it stands.")

        return self.on(self.pick(TestReport, state="open"), [ENGINEER], make)

    def void(self):
        return self.on(self.pick(Entry), [ENGINEER], void_entry, reason="Doubtful.")

    def correct(self):
        report = self.pick(TestReport, state="signed")
        in_production = report and report.purpose == "production"
        service = production.correct_check_report if in_production else reports.correct_case_report
        return self.on(report, [ENGINEER, OFFICER, APPROVER], service, reason="A slip.")

    def set_aside(self):
        case = self.pick(Application, state="review")
        report = case and live_reports(case).first()
        return report and self.on(
            case, [OFFICER], reports.set_report_aside, report=report, reason="Doubtful."
        )

    def query(self):
        return self.on(self.pick(Application, closed_at=None), [OFFICER], queries.ask, question="Why?")

    def answer(self):
        def make(actor, case):
            if self.random.random() < 0.5:
                save_answers(actor, case, self.changes(), base=Draft.objects.get(application=case).revision)
                submit(actor, case)
            queries.answer(
                actor, case, answers={each.pk: "Because." for each in case.queries.filter(closed_at=None)}
            )

        return self.on(self.pick(Application, state="queried"), [APPLICANT], make)

    def recommend(self):
        outcome = self.random.choice(["grant"] * 5 + ["refuse"])
        return self.on(
            self.pick(Application, state="review"),
            [OFFICER],
            deciding.recommend,
            outcome=outcome,
            reason="So.",
        )

    def grant(self):
        return self.on(self.pick(Application, state="recommended"), [APPROVER], deciding.grant)

    def refuse(self):
        return self.on(self.pick(Application, state="recommended"), [APPROVER], deciding.refuse, reason="So.")

    def give_up(self):
        return self.on(self.pick(Application, closed_at=None), [APPLICANT], applications.withdraw)

    def plan_check(self):
        action = self.pick(CorrectiveAction, state="accepted")
        approval = action.failed_check.approval if action else self.pick(Approval, status="valid")
        plan = {
            "technical_service": self.laboratory,
            "tests": ["type_1"],
            "due_on": clock.today(),
            "follows": action,
        }
        return self.on(approval, [OFFICER], production.plan_check, **plan)

    def request_sample(self):
        check = self.pick(ProductionCheck, state="review", report__verdict="fail")
        return self.on(check, [APPLICANT], production.request_sample, size=2)

    def conclude(self):
        return self.on(
            self.pick(ProductionCheck, state="review"), [OFFICER], production.conclude_check, remarks="So."
        )

    def cancel(self):
        return self.on(
            self.pick(ProductionCheck, closed_at=None), [OFFICER], production.cancel_check, reason="So."
        )

    def propose_plan(self):
        action = self.pick(CorrectiveAction, state="required")
        return self.on(action, [APPLICANT], corrective_actions.propose_plan, plan="Mend it.")

    def review_plan(self):
        action = self.pick(CorrectiveAction, state="proposed")
        return self.on(action, [OFFICER], corrective_actions.review_plan, accept=True, due_on=clock.today())

    def propose_withdrawal(self):
        return self.on(
            self.pick(Approval, status="valid"), [OFFICER], endings.propose_withdrawal, reason="So."
        )

    def discontinue(self):
        notice = {"ceased_on": clock.today(), "reason": "By letter."}
        return self.on(
            self.pick(Approval, status="valid"),
            [APPLICANT, OFFICER],
            endings.notify_discontinuation,
            **notice,
        )

    def end(self):
        return self.on(self.pick(Ending, closed_at=None), [APPROVER], endings.decide_ending)

    ACTS = {
        **dict.fromkeys(
            [accept, test_and_sign, recommend, grant, answer, conclude, propose_plan, review_plan, end], 24
        ),
        **dict.fromkeys([rule, request_sample], 14),
        **dict.fromkeys([notify], 9),
        **dict.fromkeys([apply, plan_check, refuse], 4),
        **dict.fromkeys(
            [void, correct, set_aside, query, give_up, cancel, propose_withdrawal, discontinue], 1
        ),
    }


def frozen_rows():
    frozen = [
        Decision.objects.all(),
        Version.objects.all(),
        Ruling.objects.all(),
        TestReport.objects.exclude(closed_at=None),
        Entry.objects.exclude(frozen_at=None),
        ProductionCheck.objects.exclude(closed_at=None),
    ]
    return {(rows.model, row["id"]): row for rows in frozen for row in rows.values()}


def inertia_class(vehicle):
    return bisect_left(R83_CLASSES, Decimal(vehicle["unladen_mass_kg"]) + 100)


def had_own_type_1(decision):
    runs = decision.dossier.get("tests", {}).get("type_1", {}).get("runs")
    signed = TestReport.objects.filter(state="signed", dossier__vehicle=decision.version.dossier["vehicle"])
    return bool(runs) and any(
        report.dossier["tests"].get("type_1", {}).get("runs") == runs for report in signed
    )


def extends_lawfully(decision, tested):
    """R83, 7.1 to 7.3, worked out here without the engine."""
    old, new = tested.version.dossier["vehicle"], decision.version.dossier["vehicle"]
    varying = {"unladen_mass_kg", "speeds_at_1000_rpm_kmh"}
    speeds = zip(old["speeds_at_1000_rpm_kmh"], new["speeds_at_1000_rpm_kmh"], strict=True)
    deviation = max(abs(Decimal(after) / Decimal(before) - 1) * 100 for before, after in speeds)
    return (
        all(old[key] == new[key] for key in old.keys() - varying)
        and inertia_class(new) <= inertia_class(old) + 1
        and (deviation <= 8 or (deviation <= 13 and had_own_type_1(decision)))
    )


def check_history(approval):
    decisions = list(approval.decisions.exclude(outcome="refused").order_by("id"))
    outcomes = [each.outcome for each in decisions]
    assert outcomes[0] == "granted"
    assert set(outcomes[1:-1]) <= {"extended", "revised"}
    assert approval.status == (outcomes[-1] if outcomes[-1] in ("withdrawn", "discontinued") else "valid")
    extensions = [each.extension for each in decisions if each.outcome == "extended"]
    assert extensions == list(range(1, approval.extension + 1))
    tested = []
    for decision in (each for each in decisions if each.outcome in ("granted", "extended", "revised")):
        assert engine.evaluate(decision.dossier)["verdict"] == "pass"
        assert decision.recommended_by != decision.decided_by
        if decision.dossier.get("purpose") != "extension" and had_own_type_1(decision):
            tested.append(decision)
        assert any(extends_lawfully(decision, base) for base in tested), decision


def test_the_record_stays_lawful(cast):
    play, frozen = Play(cast, SEED), {}
    # A play that got nowhere would prove nothing, and any new rule changes its course. So it plays on.
    for rounds in range(1, 3 * ROUNDS):
        for _ in range(STEPS_IN_A_ROUND):
            play.step()
        now = frozen_rows()
        assert {key: now.get(key) for key in frozen} == frozen
        frozen = now
        if rounds >= ROUNDS and play.has_got_everywhere():
            break

    for approval in Approval.objects.all():
        check_history(approval)
    serials = sorted(int(number[2:]) for number in Approval.objects.values_list("number", flat=True))
    assert serials == list(range(1, len(serials) + 1))
    for check in ProductionCheck.objects.filter(state__in=["passed", "failed"]):
        assert check.report.verdict == {"passed": "pass", "failed": "fail"}[check.state]
        assert hasattr(check, "corrective_action") == (check.state == "failed")
    assert not Decision.objects.filter(deliveries=None).exists()
    assert list(audit.faults()) == []
    assert play.has_got_everywhere(), play.done

"""Production checks: who may see them, what can be ordered, and what a signed report allows next."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

import engine
from accounts import audit
from accounts.models import AuditEntry, Organisation, Role, User
from accounts.selectors import designated, manufacturers_of
from approvals.models import CorrectiveAction, Decision, ProductionCheck
from approvals.selectors import register
from approvals.selectors.approvals import as_it_stands
from approvals.selectors.lineage import Lineage
from approvals.workflow import AUTHORITY
from limits.terms import POLLUTANTS, TESTS, listing
from measurements.models import TestReport
from measurements.selectors.assessment import assess
from measurements.selectors.reports import reports, versions_of
from web import clock
from web.errors import Invalid, Problems

Json = dict[str, Any]
Deviations = Mapping[str, Decimal] | None

DECIDED = ("pass", "fail")


def checks(user: User) -> QuerySet[ProductionCheck]:
    found = ProductionCheck.objects.select_related("approval__manufacturer", "technical_service")
    if user.has(*AUTHORITY):
        return found
    if user.has(Role.ENGINEER):
        return found.filter(technical_service=user.organisation_id)
    return found.filter(approval__manufacturer__in=manufacturers_of(user))


def narrowed(
    found: QuerySet[ProductionCheck], search: str = "", state: str = ""
) -> QuerySet[ProductionCheck]:
    if search:
        found = found.filter(approval__in=register.search(search).values("pk"))
    return found.filter(state=state) if state else found


def check_of_report(report: TestReport) -> ProductionCheck | None:
    """Every version of a report belongs to the one check."""
    if report.purpose != "production":
        return None
    return ProductionCheck.objects.filter(report__in=versions_of(report)).first()


def timeline(user: User, check: ProductionCheck) -> QuerySet[AuditEntry]:
    """Corrective action is between the holder and the authority."""
    entries = audit.history(check)
    return entries.exclude(action__startswith="corrective_action.") if user.has(Role.ENGINEER) else entries


def report_for(user: User, check: ProductionCheck) -> TestReport | None:
    """The holder reads a report only once it is signed."""
    return reports(user).filter(pk=check.report_id).first()


def result_for(user: User, check: ProductionCheck) -> Json | None:
    report = report_for(user, check)
    return assess(report).result if report else None


def technical_services(regime: str) -> QuerySet[Organisation]:
    return designated(regime, clock.today()).filter(status=Organisation.Status.ACTIVE)


def subject_of(issue: Decision, tests: Sequence[str] = (), log_standard_deviation: Deviations = None) -> Json:
    """The check's dossier without its readings. The vehicles are those that the issue describes."""
    approved = Lineage.of(issue).approved_figures(issue)
    kept = ("date", "route", "deterioration_factors", "symbol_per_m")
    ordered: Json = {name: {} for name in tests}
    if log_standard_deviation:
        ordered["type_1"] = {"log_standard_deviation": {k: str(v) for k, v in log_standard_deviation.items()}}
    return {
        "regime": issue.regime,
        "purpose": "production",
        "vehicle": issue.version.dossier["vehicle"],
        "approved": {key: approved[key] for key in kept if key in approved},
        "tests": ordered,
    }


def plan_of(issue: Decision) -> Json:
    """The engine's plan for vehicles from the series: the tests that are open, and their limits."""
    try:
        return engine.plan(subject_of(issue) | {"date": clock.today().isoformat()})
    except engine.DossierError as refusal:
        raise Invalid({"path": "", "message": error["message"]} for error in refusal.errors) from refusal


def tests_open_to_a_check(issue: Decision) -> list[str]:
    """None, once the law no longer covers the type's production."""
    try:
        return list(plan_of(issue)["tests"])
    except Invalid:
        return []


def pollutants_with_deviation(plan: Json) -> list[str]:
    """Under Euro 3 and 4 the authority may accept the manufacturer's standard deviation of each."""
    type_1 = plan["tests"].get("type_1", {})
    if not any(path.startswith("log_standard_deviation") for path in type_1.get("fields", {})):
        return []
    return [name for name in POLLUTANTS if name in type_1["limits"]]


def problems_of_plan(
    issue: Decision,
    technical_service: Organisation,
    tests: Sequence[str],
    follows: CorrectiveAction | None,
    log_standard_deviation: Deviations,
) -> Problems:
    problems, plan = Problems(), plan_of(issue)
    if technical_service not in technical_services(issue.regime):
        problems.add("technical_service", f"{technical_service} is not designated for this regime today.")
    if not tests or any(name not in plan["tests"] for name in tests):
        problems.add("tests", f"Choose among: {'; '.join(TESTS[name] for name in plan['tests'])}.")
    if log_standard_deviation:
        expected = pollutants_with_deviation(plan) if "type_1" in tests else []
        _check_deviations(issue, log_standard_deviation, expected, problems)
    if follows:
        _check_follow_up(issue, tests, follows, problems)
    return problems


def may_request_sample(check: ProductionCheck) -> bool:
    if check.state != ProductionCheck.State.REVIEW or check.sample_size or not check.report.result:
        return False
    return bool(check.report.result["tests"].get("type_1", {}).get("may_request_sample"))


def may_request_enclosure_test(check: ProductionCheck) -> bool:
    result = check.report.result
    if check.state != ProductionCheck.State.REVIEW or check.enclosure_requested or not result:
        return False
    type_4 = result["tests"].get("type_4", {})
    return type_4.get("verdict") == "fail" and type_4.get("total_g") is None


def holder_may_ask_for(check: ProductionCheck) -> str:
    """In words, the further tests to which the law entitles the holder after a first failure."""
    rights = {"a sample": may_request_sample, "the full evaporation test": may_request_enclosure_test}
    return listing([words for words, is_open in rights.items() if is_open(check)])


def decisive_report(check: ProductionCheck) -> TestReport | None:
    """The signed report on which the check can be concluded. If the tests that the holder asked for do
    not come in time, the first failure stands."""
    lapsed = check.is_overdue and (check.sample_size or check.enclosure_requested)
    report: TestReport | None = check.report
    while report and report.verdict not in DECIDED:
        report = report.replaces if lapsed else None
    return report


def failures_in(result: Json) -> list[str]:
    tests = result["tests"]
    return [tests[name]["summary"] for name in result["required_tests"] if tests[name]["verdict"] == "fail"]


def vehicles_of(report: TestReport) -> list[str]:
    """The VINs in the order of testing, each once."""
    entries = report.entries.filter(voided_at=None).exclude(vin="").order_by("tested_on", "id")
    return list(dict.fromkeys(entries.values_list("vin", flat=True)))


def _check_deviations(
    issue: Decision, given: Mapping[str, Decimal], expected: list[str], problems: Problems
) -> None:
    if set(given) != set(expected):
        names = listing([POLLUTANTS[name] for name in expected])
        message = f"Give a standard deviation for each of {names}, or for none."
        problems.add(
            "log_standard_deviation", message if expected else "This check uses no standard deviation."
        )
        return
    try:
        engine.evaluate(subject_of(issue, ["type_1"], given) | {"date": clock.today().isoformat()})
    except engine.DossierError as refusal:
        for error in refusal.errors:
            problems.add(error["path"].removeprefix("tests.type_1."), error["message"])


def _check_follow_up(
    issue: Decision, tests: Sequence[str], action: CorrectiveAction, problems: Problems
) -> None:
    action.refresh_from_db()
    failed = action.failed_check
    if failed.approval_id != issue.approval_id or action.state != CorrectiveAction.State.ACCEPTED:
        problems.add(
            "follows", "A new check follows an accepted plan of corrective action for this approval."
        )
    elif running := action.new_checks.filter(closed_at=None).first():
        problems.add("follows", f"Check {running} already follows this corrective action.")
    elif issue != as_it_stands(failed.issue) and failed.closed_at and issue.decided_at < failed.closed_at:
        problems.add("issue", "Choose the type that failed, or one that was approved since to replace it.")
    elif missing := [TESTS[name] for name in failed.failed_tests if name not in tests]:
        problems.add("tests", f"The new check must repeat what failed: {listing(missing)}.")

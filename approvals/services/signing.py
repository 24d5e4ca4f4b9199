"""A test report serves either cases or one production check. These find out which."""

from typing import Any

from accounts.models import User
from approvals.selectors.production import check_of_report
from approvals.services.production import correct_check_report, sign_check_report
from approvals.services.reports import correct_case_report, sign_case_report
from measurements.models import TestReport


def sign(actor: User, report: TestReport, **signature: Any) -> TestReport:
    service = sign_check_report if check_of_report(report) else sign_case_report
    return service(actor, report, **signature)


def correct(actor: User, report: TestReport, *, reason: str) -> TestReport:
    service = correct_check_report if check_of_report(report) else correct_case_report
    return service(actor, report, reason=reason)

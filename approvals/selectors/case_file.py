"""All that the case page and the API show of one case, read in a fixed number of queries."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

from accounts.models import Role, User
from approvals.assessment import Assessment
from approvals.models import Application, Decision, Query, Recommendation, ReportUse, Ruling
from approvals.selectors.acts import needs_second_person, open_acts
from approvals.selectors.applications import rows_of
from approvals.selectors.evidence import assess
from approvals.selectors.modifications import outcome_of
from approvals.selectors.reports import report_uses
from approvals.workflow import AUTHORITY, OPEN, Act, State
from limits.terms import CHOICES
from measurements.models import TestReport
from measurements.selectors.reports import works_on

KEY_FACTS = ("category", "fuel", "engine_capacity_cm3", "unladen_mass_kg", "max_mass_kg", "transmission")
SAME_ACT = timedelta(minutes=1)


@dataclass
class CaseFile:
    """`application` comes from `application_or_404`, so the user may see it."""

    user: User
    application: Application

    @cached_property
    def uses(self) -> list[ReportUse]:
        return report_uses(self.application)

    @property
    def live_uses(self) -> list[ReportUse]:
        return [use for use in self.uses if not use.ended_at]

    @property
    def has_signed_report(self) -> bool:
        return any(use.report.signed_at for use in self.live_uses)

    @property
    def readable_reports(self) -> list[TestReport]:
        return [use.report for use in self.uses if self._may_read(use.report)]

    def _may_read(self, report: TestReport) -> bool:
        is_applicant = self.user.has(Role.MANUFACTURER)
        return (
            self.user.has(*AUTHORITY)
            or works_on(self.user, report)
            or (is_applicant and bool(report.signed_at))
        )

    @property
    def other_evidence(self) -> str:
        """In words, the evidence on which the case rests in place of the regime's tests."""
        evidence = self.assessment.dossier.get("evidence") if self.assessment else None
        return f"{CHOICES['basis'][evidence['basis']]} ({evidence['reference']})" if evidence else ""

    @property
    def decision(self) -> Decision | None:
        return getattr(self.application, "decision", None)

    @cached_property
    def assessment(self) -> Assessment | None:
        """As of today while the case is open, and as it was stored once it is decided."""
        if self.application.state in OPEN:
            return assess(self.application, uses=self.uses)
        if self.decision and self.decision.dossier:
            return Assessment(self.decision.dossier, self.decision.result)
        return None

    @property
    def is_judged(self) -> bool:
        """Whether there is more to say than which tests are needed."""
        if self.assessment is None:
            return False
        untested = self.application.step in (State.SUBMITTED, State.TESTING) and not self.has_signed_report
        return not (untested and self.assessment.result and self.assessment.verdict == "incomplete")

    @property
    def is_revision(self) -> bool:
        return self.application.is_modification and outcome_of(self.application) == Decision.Outcome.REVISED

    @property
    def ruled_refusal(self) -> str:
        """The reason, where the ruling on a modification is that it be refused."""
        ruling = self.application.modification.ruling if self.application.is_modification else None
        return ruling.reason if ruling and ruling.kind == Ruling.Kind.REFUSAL else ""

    @cached_property
    def acts(self) -> list[Act]:
        acts = open_acts(self.user, self.application, self.assessment)
        return [act for act in acts if not (act in (Act.GRANT, Act.REFUSE) and self.needs_second_person)]

    @cached_property
    def needs_second_person(self) -> bool:
        return self.recommendation is not None and needs_second_person(self.user, self.recommendation)

    @cached_property
    def queries(self) -> list[Query]:
        queries = self.application.queries.select_related("asked_by", "answered_by")
        return list(queries)

    @property
    def open_queries(self) -> list[Query]:
        return [query for query in self.queries if not query.closed_at]

    @property
    def queries_come_first(self) -> bool:
        """While one is open, and while the last answer is the latest news."""
        if self.application.closed_at:
            return False
        return any(not query.closed_at or self._is_news(query) for query in self.queries)

    def _is_news(self, query: Query) -> bool:
        return query.closed_at is not None and self.application.waiting_since - query.closed_at < SAME_ACT

    @property
    def vehicle(self) -> list[dict[str, str]]:
        """The few rows of the information document by which an officer knows the vehicle."""
        rows = {row["fact"]: row for row in rows_of(self.application) if row["text"]}
        return [rows[fact] for fact in KEY_FACTS if fact in rows]

    @cached_property
    def recommendations(self) -> list[Recommendation]:
        """Advice stays within the authority."""
        if not self.user.has(*AUTHORITY):
            return []
        return list(self.application.recommendations.select_related("made_by"))

    @property
    def recommendation(self) -> Recommendation | None:
        return next((advice for advice in self.recommendations if not advice.voided_at), None)

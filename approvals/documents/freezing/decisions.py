from collections.abc import Sequence

import limits
from approvals.documents.freezing import parties
from approvals.documents.package import papers_of
from approvals.models import Decision
from approvals.selectors.lineage import relied_on
from limits.terms import CHOICES
from measurements.models import TestReport
from reports.snapshots import Communication, Evaluation, IndexEntry, PackageIndex, Party, ReportReference

Outcome = Decision.Outcome


def communication(decision: Decision, reports: Sequence[TestReport]) -> Communication:
    """A preview passes a decision that is not saved, and so its test reports come apart from it."""
    regime = limits.regime(decision.regime)
    judged = _judged(decision)
    is_refusal = decision.outcome == Outcome.REFUSED
    earlier_issues = relied_on(judged) if judged.approval and not is_refusal else []
    sources = earlier_issues if judged is decision else [*earlier_issues, judged]
    named = [*(report for source in sources for report in source.reports.order_by("id")), *reports]
    has_package = decision.outcome in (Outcome.GRANTED, Outcome.EXTENDED)
    return Communication(
        **parties.letterhead(decision.regime, decision.decided_on, _issuer(decision)),
        form=regime.form,
        base_act=regime.act,
        amending_act=regime.amended_by,
        outcome=decision.outcome,
        number=decision.number,
        letter=decision.letter,
        extension=0 if is_refusal else decision.extension,
        reference=decision.application.reference if decision.application else "",
        reason=decision.reason,
        remarks=decision.remarks,
        signatory=parties.signatory(decision.decided_by),
        decided_by_one_person=decision.second_person_waived,
        manufacturer=parties.manufacturer(decision.version),
        representative=parties.representative(decision.version),
        particulars=decision.version.answers,
        evaluation=_evaluation(judged) if judged.result else None,
        earlier_tests=[_evaluation(earlier) for earlier in earlier_issues],
        other_basis=_other_basis(judged),
        reports=[_reference(report) for report in dict.fromkeys(named)],
        index=_index(decision, reports) if has_package else [],
    )


def package_index(decision: Decision) -> PackageIndex:
    return PackageIndex(
        **parties.letterhead(decision.regime, decision.decided_on, _issuer(decision)),
        number=decision.number,
        extension=decision.extension,
        revision=decision.revision,
        reason=decision.reason,
        vehicle_name=parties.vehicle_name(decision.version),
        manufacturer=parties.manufacturer(decision.version),
        signatory=parties.signatory(decision.decided_by),
        entries=_index(decision, list(decision.reports.all())),
    )


def _judged(decision: Decision) -> Decision:
    """A withdrawal or an end of production judges nothing, and repeats the latest issue's results."""
    if decision.outcome in (Outcome.WITHDRAWN, Outcome.DISCONTINUED):
        issues = Decision.objects.filter(outcome__in=(Outcome.GRANTED, Outcome.EXTENDED))
        return issues.filter(approval=decision.approval).latest("id")
    return decision


def _evaluation(decision: Decision) -> Evaluation:
    return Evaluation(dossier=decision.dossier, result=decision.result)


def _issuer(decision: Decision) -> str:
    return decision.approval.issuer if decision.approval else ""


def _other_basis(decision: Decision) -> str:
    evidence = (decision.dossier or {}).get("evidence")
    return f"{CHOICES['basis'][evidence['basis']]} ({evidence['reference']})" if evidence else ""


def _reference(report: TestReport) -> ReportReference:
    return ReportReference(
        number=report.number,
        date=parties.day_of(report.signed_at),
        technical_service=Party(**(report.record or {})["laboratory"]),
        **{name: value for name, value in report.particulars.items() if value},
    )


def _index(decision: Decision, reports: Sequence[TestReport]) -> list[IndexEntry]:
    return [paper.entry for paper in papers_of(decision, reports)]

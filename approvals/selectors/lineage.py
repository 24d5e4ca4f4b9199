"""Which earlier tests each issue of an approval rests on."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from django.db.models import F, OuterRef, Subquery, Value

from approvals.models import Decision, Modification, Ruling
from approvals.models.modifications import DESCRIBING, TESTED_ANEW
from approvals.selectors.hindsight import is_questioned

Json = dict[str, Any]


class Link(NamedTuple):
    """A decision that describes a type, the issue from which it started, and the ruling that it followed."""

    issue: Decision
    starts_from: int | None
    ruled: str | None
    is_questioned: bool = True  # something may have happened since to one of its test reports


def links_of(approval_id: int | None, *, questioning: bool = False) -> list[Link]:
    """Oldest first. `questioning` costs more, and finds the issues whose reports need no second look."""
    rulings = Ruling.objects.filter(modification__application=OuterRef("application")).order_by("-id")
    decisions = Decision.objects.filter(approval=approval_id, outcome__in=DESCRIBING).annotate(
        start=F("application__modification__starts_from"),
        ruled=Subquery(rulings.values("kind")[:1]),
        is_questioned=is_questioned() if questioning else Value(True),
    )
    found = decisions.select_related("version").defer("version__listing").order_by("id")
    return [Link(issue, issue.start, issue.ruled, issue.is_questioned) for issue in found]


class Lineage:
    """An approval's grant, extensions and revisions, read once and then walked in memory."""

    def __init__(self, links: Iterable[Link]) -> None:
        self.links = {link.issue.pk: link for link in links}

    @classmethod
    def of(cls, issue: Decision) -> "Lineage":
        return cls(links_of(issue.approval_id))

    @classmethod
    def before(cls, modification: Modification) -> "Lineage":
        """Read once for each instance, for one page asks many times."""
        if "lineage" not in vars(modification):
            vars(modification)["lineage"] = cls(
                links_of(modification.starts_from.approval_id, questioning=True)
            )
        lineage: Lineage = vars(modification)["lineage"]
        return lineage

    def sources(self, issue: Decision, *, with_retest: bool = True) -> list[Link]:
        """The issues whose tests count today for this type, or without its retest for a changed one."""
        tested = self.tested(issue)
        found = (tested, self.measuring(tested), self.retested(issue) if with_retest else None)
        return [link for link in self.links.values() if link.issue in found]

    def tested(self, issue: Decision) -> Decision:
        """The type that was tested. One approved by extension is no base for another (R83, 7.5)."""
        while (link := self._link(issue)).starts_from and link.ruled not in TESTED_ANEW:
            issue = self.links[link.starts_from].issue
        return issue

    def measuring(self, tested: Decision, *, before: int | None = None) -> Decision | None:
        """The latest extension that measured this tested type's deterioration factors (R83, 5.3.5.2)."""
        measured = [
            link.issue
            for pk, link in self.links.items()
            if link.ruled == Ruling.Kind.MEASURED_FACTORS and (before is None or pk < before)
        ]
        return next((issue for issue in reversed(measured) if self.tested(issue) == tested), None)

    def retested(self, issue: Decision) -> Decision | None:
        """The new type I test of this very vehicle, which later issues that leave it unchanged repeat."""
        while (link := self._link(issue)).ruled != Ruling.Kind.NEW_TYPE_1:
            earlier = self.links[link.starts_from].issue if link.starts_from else None
            if (
                earlier is None
                or link.ruled in TESTED_ANEW
                or earlier.version.dossier != issue.version.dossier
            ):
                return None
            issue = earlier
        return issue

    def approved_figures(self, issue: Decision) -> Json:
        """The dossier's `approved` for the tested type behind an issue, with the factors that hold today."""
        tested = self.tested(issue)
        dossier, tests = tested.dossier or {}, (tested.result or {}).get("tests", {})
        type_1 = tests.get("type_1", {})
        figures = {
            "date": dossier["date"],
            "vehicle": dossier["vehicle"],
            "route": dossier.get("tests", {}).get("type_1", {}).get("route"),
            "results": type_1.get("final_results"),
            "gas_results": tests.get("type_1_gas", {}).get("final_results"),
            "deterioration_factors": type_1.get("deterioration_factors"),
            "symbol_per_m": tests.get("smoke", {}).get("symbol_per_m"),
        }
        if (measuring := self.measuring(tested)) and measuring.result:
            replaced = measuring.result["extension"]
            figures |= {key: replaced[key] for key in figures if replaced.get(key)}
        return {key: value for key, value in figures.items() if value}

    def _link(self, issue: Decision) -> Link:
        """A decision that is only previewed has no link of its own yet."""
        if issue.pk in self.links:
            return self.links[issue.pk]
        if not (issue.application and issue.application.is_modification):
            return Link(issue, None, None)
        modification = issue.application.modification
        return Link(
            issue, modification.starts_from_id, modification.ruling.kind if modification.ruling else None
        )


def relied_on(decision: Decision) -> list[Decision]:
    """The earlier issues whose tests count for this one, which need not be saved yet. Oldest first."""
    lineage = Lineage.of(decision)
    tested = lineage.tested(decision)
    if tested is decision:
        return []
    found = [tested, lineage.measuring(tested, before=decision.pk), lineage.retested(decision)]
    return sorted({issue for issue in found if issue and issue is not decision}, key=lambda issue: issue.pk)

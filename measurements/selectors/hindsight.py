"""What was in order when a report was signed, and has since proved not to have been."""

from datetime import date
from functools import cache

from django.db.models import Exists, F, OuterRef, Q

from measurements.models import Entry, Instrument, TestReport
from measurements.models.laboratory import Item
from measurements.selectors.assessment import designation_problem
from measurements.selectors.entry_checks import blocking
from measurements.selectors.equipment import equipment, standings_for
from measurements.selectors.reports import entries_of


@cache  # it takes longer to build than to run
def register_changed_since(report: OuterRef) -> Q:
    """A condition for a query: only where it holds can `equipment_faults` find anything."""
    entries = Entry.objects.filter(report=report, voided_at=None)
    instruments = _changed("instruments") & Q(instruments__checks__checked_on__lte=F("tested_on"))
    retired = Q(instruments__retired_on__lt=F("tested_on")) | Q(fuel_batch__retired_on__lt=F("tested_on"))
    return Q(Exists(entries.filter(instruments))) | Q(
        Exists(entries.filter(_changed("fuel_batch") | retired))
    )


def faults_since(report: TestReport, *, regime: str = "", test: str = "") -> list[str]:
    """Why nothing can be decided on a signed report after all, or on that one of its tests."""
    days = sorted({entry.tested_on for entry in _counting(report, test) if entry.tested_on})
    undesignated = filter(None, (designation_problem(report, day, regime) for day in days))
    return [
        *(f"{problem} That is the day of a test in report {report}." for problem in undesignated),
        *equipment_faults(report, test),
    ]


def equipment_faults(report: TestReport, test: str = "") -> list[str]:
    """As the register stands today."""
    counting = _counting(report, test)
    found = [each["message"] for entry in counting for each in blocking({"equipment": equipment(entry)})]
    return [
        f"Since report {report} was signed, the laboratory's register has changed. {message}"
        for message in dict.fromkeys(found)
    ]


def signed_with_unfit(item: Item, since: date) -> set[TestReport]:
    """The signed reports with a test, on that day or later, for which the item was not fit."""
    named = Q(instruments=item) if isinstance(item, Instrument) else Q(fuel_batch=item)
    entries = Entry.objects.filter(
        named, report__state=TestReport.State.SIGNED, voided_at=None, tested_on__gte=since
    )
    entries = entries.select_related("report").defer("report__dossier", "report__result", "report__record")
    return {entry.report for entry in entries if not standings_for([item], entry)[0].usable}


def _counting(report: TestReport, test: str) -> list[Entry]:
    measured = [entry for entry in entries_of(report) if not (entry.voided_at or entry.kind.is_options)]
    return [entry for entry in measured if test in ("", entry.kind.test)]


def _changed(item: str) -> Q:
    signed = F("report__signed_at")
    recorded, voided = f"{item}__checks__recorded_at__gt", f"{item}__checks__voiding__voided_at__gt"
    return Q(**{recorded: signed}) | Q(**{voided: signed})

"""Who may see a laboratory's register, where its equipment stands, and what falls due."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any, TypeVar

from django.db.models import F, Model, Prefetch, Q, QuerySet, prefetch_related_objects

import limits
from accounts.models import Role, User
from engine.laboratory.calibration import Duty, duties, verdict_under
from engine.laboratory.evaluation import checks_for
from measurements.models import FuelBatch, Instrument, LaboratoryCheck
from measurements.models.laboratory import Item
from web import clock

Row = TypeVar("Row", bound=Model)

READERS = (Role.ENGINEER, Role.ADMINISTRATOR, Role.OFFICER, Role.APPROVER)
NOTICE = timedelta(days=14)
# For so long after a check under a regime, the laboratory is taken to work under it.
IN_PRACTICE = timedelta(days=365)


def visible(user: User, model: type[Row]) -> QuerySet[Row]:
    """Instruments, fuel batches or checks. A laboratory sees its own, and the authority those of all."""
    found = model._default_manager.select_related("laboratory")
    if not user.has(*READERS):
        return found.none()
    return found if user.in_authority else found.filter(laboratory=user.organisation_id)


def checks(user: User) -> QuerySet[LaboratoryCheck]:
    return visible(user, LaboratoryCheck).select_related(
        "instrument", "fuel_batch", "attachment", "recorded_by", "voiding__voided_by"
    )


def _load_checks(items: Sequence[Item]) -> None:
    """Gives each its checks as `made`, the latest first. Readings are fetched only where they are needed."""
    made = LaboratoryCheck.objects.defer("readings", "result", "remarks").annotate(
        voided_at=F("voiding__voided_at")
    )
    for item in items:
        vars(item).pop("made", None)
    prefetch_related_objects(items, Prefetch("checks", made, to_attr="made"))


@dataclass(frozen=True)
class Standing:
    """Where an instrument or a fuel batch stands on a day, under one regime."""

    item: Item
    regime: limits.Regime
    day: date
    route: str
    duties: list[Duty]

    @property
    def retired(self) -> bool:
        return self.item.retired_on is not None and self.item.retired_on < self.day

    @property
    def usable(self) -> bool:
        return not self.retired and not any(duty.blocks for duty in self.duties)

    @property
    def confirmed(self) -> bool:
        """Usable, and some check shows it."""
        return self.usable and any(duty.state == "current" for duty in self.duties)

    @property
    def voided_failures(self) -> list[LaboratoryCheck]:
        """Failed checks that would block it, had they not been voided."""
        latest: dict[str, Any] = {}
        for check in self.item.made:
            if check.checked_on <= self.day and check.verdict != "incomplete":
                latest.setdefault(check.kind, check)
        return [check for check in latest.values() if check.voided_at and check.verdict == "fail"]

    @property
    def valid_through(self) -> date | None:
        ends = [duty.valid_through for duty in self.duties if duty.need != "optional" and duty.valid_through]
        return min(ends, default=None)


def standing_of(
    item: Item, regime: str = "", day: date | None = None, *, route: str = "", production: bool = False
) -> Standing:
    """By default today, and under the regime and the route of its latest check."""
    return standings_of([item], regime, day, route=route, production=production)[0]


def standings_of(
    items: Sequence[Item],
    regime: str = "",
    day: date | None = None,
    *,
    route: str = "",
    production: bool = False,
) -> list[Standing]:
    """For several instruments, or several fuel batches."""
    _load_checks(items)
    return [_standing(item, regime, day, route, production) for item in items]


def _standing(item: Item, regime: str, day: date | None, route: str, production: bool) -> Standing:
    records = _counting(item)
    regime = regime or (records[0].regime if records else regimes_for(item.subject)[-1].id)
    route = route or _route_of(records)
    day = judged_on = day or clock.today()
    if isinstance(item, FuelBatch):
        # The first analysis with a result describes the batch, even if it came after the run.
        analysed = (
            each.checked_on for each in reversed(records) if verdict_under(each, regime) != "incomplete"
        )
        judged_on = max(day, next(analysed, day))
    found = duties(item.subject, records, regime, judged_on, route=route, production=production)
    return Standing(item, limits.regime(regime), day, route, found)


def regimes_for(subject: str) -> list[limits.Regime]:
    """The regimes that have a check of their own for it; for other instruments, all."""
    own = [each for each in limits.regimes() if set(checks_for(subject, each.id)) - {"certificate"}]
    return own or limits.regimes()


def register(user: User, model: type[Item]) -> list[Standing]:
    """What is in use today."""
    in_use = visible(user, model).filter(Q(retired_on=None) | Q(retired_on__gte=clock.today()))
    return standings_of(list(in_use))


def falling_due(standings: list[Standing]) -> list[tuple[Standing, Duty]]:
    """What blocks a run comes first, then what will soon, by its day."""
    found: dict[tuple[Item, str], tuple[Standing, Duty]] = {}
    for standing in (each for latest in standings for each in _under_each_regime(latest)):
        for duty in standing.duties:
            if duty.blocks or duty.warns or (duty.valid_through or date.max) <= standing.day + NOTICE:
                found.setdefault((standing.item, duty.kind), (standing, duty))
    return sorted(found.values(), key=lambda pair: (not pair[1].blocks, pair[1].valid_through or date.max))


def _under_each_regime(latest: Standing) -> Iterator[Standing]:
    yield latest
    recent = {each.regime for each in _counting(latest.item) if each.checked_on >= latest.day - IN_PRACTICE}
    for regime in sorted(recent - {latest.regime.id}):
        yield _standing(latest.item, regime, latest.day, latest.route, False)


def _counting(item: Item) -> list[LaboratoryCheck]:
    return [check for check in item.made if not check.voided_at]


def due_for(user: User) -> list[tuple[Standing, Duty]]:
    return falling_due(register(user, Instrument) + register(user, FuelBatch))


def _route_of(records: list[LaboratoryCheck]) -> str:
    calibrations = (each.kind for each in records if each.kind in ("dynamometer", "dynamometer_annex_4a"))
    return "annex_4a" if next(calibrations, "") == "dynamometer_annex_4a" else "standard"

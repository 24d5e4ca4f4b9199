"""Whether an instrument was in calibration on a day, or a fuel within its specification."""

import calendar
import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

from engine.errors import DossierError
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import checks_for, evaluate_check
from engine.laboratory.instruments import FUEL
from limits import Provision
from limits.laboratory import laboratory_rules

State = Literal["current", "missing", "overdue", "failed"]
Need = Literal["required", "recommended", "optional"]


class Record(Protocol):
    """A check as it was recorded."""

    @property
    def kind(self) -> str: ...
    @property
    def regime(self) -> str: ...
    @property
    def checked_on(self) -> datetime.date: ...
    @property
    def valid_through(self) -> datetime.date | None: ...
    @property
    def verdict(self) -> str: ...
    @property
    def readings(self) -> Any: ...


@dataclass(frozen=True)
class Duty:
    """One kind of check, and where the instrument stands with it."""

    kind: str
    need: Need
    law: Provision
    state: State = "missing"
    last: Any = None  # the record that the state rests on
    valid_through: datetime.date | None = None

    @property
    def title(self) -> str:
        return CHECKS[self.kind].title

    @property
    def cited(self) -> dict[str, str]:
        return {"source": self.law.source, "anchor": self.law.anchor}

    @property
    def blocks(self) -> bool:
        return self.state == "failed" or (self.state != "current" and self.need == "required")

    @property
    def warns(self) -> bool:
        lacking = self.state == "overdue" or (self.state == "missing" and self.need == "recommended")
        return lacking and not self.blocks


def duties(
    subject: str,
    records: Sequence[Record],
    regime: str,
    day: datetime.date,
    *,
    route: str = "standard",
    production: bool = False,
) -> list[Duty]:
    """`records` are the subject's checks, the latest first. Those made after the day say nothing of it."""
    rules = laboratory_rules(regime)
    made = [record for record in records if record.checked_on <= day]
    kinds = checks_for(subject, regime)
    schedules = {kind: rules[f"{kind}_due"] for kind in kinds if f"{kind}_due" in rules}
    stand_ins = {law.values.get(key) for law in schedules.values() for key in ("or_by", "renewed_by")}
    found = []
    for kind in kinds:
        if kind not in stand_ins:
            duty = Duty(kind, _need(subject, kind, regime, route), schedules.get(kind, rules[kind]))
            found.append(_dated(_with_last_check(duty, made, regime, production), day))
    return found


def verdict_under(record: Record, regime: str) -> str:
    """The same readings may pass under one regime and fail under another."""
    if laboratory_rules(record.regime) is laboratory_rules(regime):
        return record.verdict
    # A declaration names one specification, and has no figures by which to judge it against another.
    if record.kind == "fuel_declaration":
        return "incomplete"
    try:
        return str(evaluate_check(regime, record.kind, record.readings)["verdict"])
    except DossierError:
        return "incomplete"


def _need(subject: str, kind: str, regime: str, route: str) -> Need:
    rules = laboratory_rules(regime)
    if interval := rules.interval(kind, route):
        return "recommended" if interval.values.get("only_recommended") else "required"
    if subject == FUEL:
        return "recommended"
    # Where the law gives no method, only a certificate shows that the instrument is accurate.
    prescribed = any(rules.interval(each, route) for each in checks_for(subject, regime))
    return "required" if kind == "certificate" and not prescribed else "optional"


def _with_last_check(duty: Duty, records: Sequence[Record], regime: str, production: bool) -> Duty:
    schedule = duty.law.values
    renewals = []
    for record, verdict in _decided(
        records, (duty.kind, schedule.get("or_by"), schedule.get("renewed_by")), regime
    ):
        if verdict == "fail":
            return replace(duty, state="failed", last=record)
        if record.kind == schedule.get("renewed_by"):
            renewals.append(record.checked_on + datetime.timedelta(days=int(schedule["renewed_for_days"])))
            continue
        by_law = _end_of_interval(record.checked_on, duty.law, production)
        ends = [max([by_law, *renewals]) if by_law else None, record.valid_through]
        return replace(
            duty, state="current", last=record, valid_through=min(filter(None, ends), default=None)
        )
    return duty


def _decided(
    records: Sequence[Record], kinds: tuple[str | None, ...], regime: str
) -> Iterable[tuple[Record, str]]:
    """An incomplete check shows nothing either way."""
    for record in records:
        if record.kind in kinds and (verdict := verdict_under(record, regime)) != "incomplete":
            yield record, verdict


def _dated(duty: Duty, day: datetime.date) -> Duty:
    return replace(duty, state="overdue") if duty.valid_through and duty.valid_through < day else duty


def _end_of_interval(start: datetime.date, law: Provision, production: bool) -> datetime.date | None:
    if "days" in law.values:
        return start + datetime.timedelta(days=int(law["days"]))
    if "months" not in law.values:
        return None
    months = law.values.get("months_for_production_checks", law["months"]) if production else law["months"]
    year, month = divmod(start.year * 12 + start.month - 1 + int(months), 12)
    return datetime.date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))

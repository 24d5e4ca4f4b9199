"""The type II test: carbon monoxide at idle."""

from decimal import Decimal
from typing import Any

from engine.assessment import (
    CONDITIONS_NOT_RECORDED,
    Assessment,
    Outcome,
    comparison,
    failed,
    not_recorded,
    not_valid,
    passed,
    undecided,
)
from engine.dossier.tests import IdleReading, IdleTest, Type2
from engine.numbers import brief, text, texts
from engine.production.vehicles import every_vehicle_must_pass
from engine.trace import Formula
from engine.validity import exclusions
from limits import Provision
from limits.terms import listing

CORRECTED = Formula("CO at idle, corrected for dilution", "CO × T / (CO + CO₂)", "% vol")
AS_MEASURED = Formula("CO at idle", "CO, with no correction", "% vol")


def judge_type_2(assessment: Assessment, test: Type2, path: str) -> Outcome:
    return every_vehicle_must_pass(assessment, test, path, _judge, ("idle", "adjustments"))


def idle_speed_range(assessment: Assessment) -> tuple[Decimal, Decimal] | None:
    vehicle, law = assessment.dossier.vehicle, assessment.regime["idle_speed_range"]
    if vehicle.idle_speed_rpm is None:
        return None
    highest = vehicle.idle_speed_rpm + law["above_recommended_rpm"]
    return vehicle.idle_speed_rpm - law["below_recommended_rpm"], min(
        highest, vehicle.clutch_speed_rpm or highest
    )


def _judge(assessment: Assessment, test: IdleTest, path: str) -> Outcome:
    law = assessment.one("idle_limits")
    idle = _content(assessment, test.idle, f"{path}.idle", f"{path}.idle_co_pct") if test.idle else None
    adjusted = _adjusted(assessment, test.adjustments or [], path)
    highest = max(adjusted, default=None)
    rows = (
        ("CO at the manufacturer's setting", idle, law["at_the_setting"], "idle_co_pct"),
        ("Highest CO at other settings", highest, law["at_other_settings"], "max_adjusted_co_pct"),
    )
    shown: dict[str, Any] = {key: None if value is None else text(value) for _, value, _, key in rows}
    shown["limits"] = {key: str(limit) for _, _, limit, key in rows}
    shown["comparisons"] = [
        comparison(label, value, limit, law.unit, f"{path}.{key}", True)
        for label, value, limit, key in rows
        if value is not None
    ]
    if shown["comparisons"]:
        assessment.rely_on(law, path)
        _record_high_idle(assessment, test, path, shown)
    return _conclusion(test, law, shown["comparisons"], bool(adjusted)).showing(shown)


def _conclusion(test: IdleTest, law: Provision, comparisons: list[dict[str, Any]], adjusted: bool) -> Outcome:
    if reasons := exclusions(test):
        return not_valid(reasons, law)
    words = {_in_words(each): each["within"] for each in comparisons}
    if over := [sentence for sentence, inside in words.items() if not inside]:
        return failed("limit_exceeded", f"{listing(over)}.", law)
    if test.idle is None:
        return not_recorded(law, "Measure CO at idle, at the manufacturer's setting.")
    if test.adjustments is None or (test.adjustments and not adjusted):
        summary = "No reading within the range of adjustments is recorded."
        step = "Measure CO over the range of adjustments, or record that nothing can be adjusted."
        return undecided("adjustments_missing", summary, law, step)
    return passed(f"{listing(list(words))}.", law)


def _in_words(row: dict[str, Any]) -> str:
    value = brief(Decimal(row["value"]), Decimal(row["limit"]))
    return f"{row['label'].removeprefix('Highest ')} is {value} % (at most {row['limit']})"


def _adjusted(assessment: Assessment, readings: list[IdleReading], path: str) -> list[Decimal]:
    law, speeds, contents = assessment.regime["idle_speed_range"], idle_speed_range(assessment), []
    if readings and (speeds is None or any(each.speed_rpm is None for each in readings)):
        message = (
            "Without the recommended idling speed and each reading's speed, their range was not checked."
        )
        assessment.warn("idle_speeds_not_checked", message, f"{path}.adjustments", law)
    for index, reading in enumerate(readings):
        at = f"{path}.adjustments.{index}"
        if speeds and reading.speed_rpm and not speeds[0] <= reading.speed_rpm <= speeds[1]:
            message = f"This reading does not count: it is outside {' to '.join(map(text, speeds))} rpm."
            assessment.warn("idle_speed_outside_range", message, at, assessment.rely_on(law, at))
        elif (content := _content(assessment, reading, at, f"{path}.max_adjusted_co_pct")) is not None:
            contents.append(content)
    return contents


def _content(assessment: Assessment, reading: IdleReading, path: str, shown_at: str) -> Decimal | None:
    law, co, co2 = assessment.find("idle_correction"), reading.co_pct, reading.co2_pct
    if law and co2 is None:
        assessment.refuse(f"{path}.co2_pct", "This is needed.")
        return None
    if law and co2 and (co + co2 < law["undiluted_total_pct"] or law["also_above_that_total"]):
        total = law["undiluted_total_pct"]
        return assessment.step(
            CORRECTED, law, shown_at, co * total / (co + co2), CO=co, T=total, **{"CO₂": co2}
        )
    return assessment.step(AS_MEASURED, assessment.regime.cases["idle_correction"][0], shown_at, co, CO=co)


def _record_high_idle(assessment: Assessment, test: IdleTest, path: str, shown: dict[str, Any]) -> None:
    law = assessment.find("high_idle")
    if test.high_idle:
        shown["high_idle"] = texts(test.high_idle.model_dump(exclude_none=True))
    elif law:
        message = "CO and lambda at high idle are not recorded."
        assessment.warn(CONDITIONS_NOT_RECORDED, message, f"{path}.high_idle", law)

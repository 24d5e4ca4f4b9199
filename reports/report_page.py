"""What the templates of a test report and of a production-check report need."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from reports.charts.speed_trace import speed_trace_chart
from reports.figures import figure, plain
from reports.pictures import picture
from reports.snapshots import Fact, Json, Record, Tested, TestReport
from reports.verdict import Section, lay_out
from reports.verdict.others import VERDICTS
from reports.wording import day

LONG_FACT = 160  # characters
PRODUCTION_VERDICTS = {
    "pass": "Production conforms",
    "fail": "Production does not conform",
    "incomplete": "Not decided",
}


def report_page(report: Tested) -> dict[str, Any]:
    result = report.evaluation.result
    verdict = lay_out(result)
    words = (PRODUCTION_VERDICTS if result["purpose"] == "production" else VERDICTS)[result["verdict"]]
    page = {
        "result": result,
        "verdict": verdict,
        "verdict_words": words,
        "verdict_day": day(date.fromisoformat(result["date"])),
        "summary": result["summary"].removeprefix(f"{words}.").strip(),
        "vehicle": _in_pairs([*_described(report), *_settings(result.get("vehicle") or {})]),
        "sections": [(section, VERDICTS[section.verdict], _charts(section)) for section in verdict.sections],
        "records": list(_records(report)) if isinstance(report, TestReport) else [],
        "deviations": [
            (record.title, deviation) for record in report.records for deviation in record.deviations
        ],
    }
    # A test report goes out under its laboratory's name.
    letterhead = {"issuer": report.technical_service.name, "logo": ""}
    return page | letterhead if isinstance(report, TestReport) else page


def _settings(vehicle: Json) -> Iterator[tuple[str, str]]:
    for key, label in (("reference_mass_kg", "Reference mass"), ("inertia_kg", "Equivalent inertia")):
        if vehicle.get(key):
            yield label, f"{plain(vehicle[key])} kg"
    setting = vehicle.get("dynamometer") or {}
    if setting.get("power_kw"):
        yield (
            "Dynamometer's table setting",
            f"{figure(setting['power_kw'])} kW at {setting['speed_kmh']} km/h",
        )


def _described(report: Tested) -> Iterator[tuple[str, str]]:
    for group in report.vehicle:
        for fact in group.values:
            yield f"{group.title}: {fact.label}" if group.title else fact.label, fact.value


def _records(report: TestReport) -> Iterator[tuple[Record, list[tuple[str, str]], str]]:
    """Each with its facts and the plot of its speed trace. A long fact is given once."""
    first_given: dict[Fact, str] = {}
    for record in report.records:
        facts = [("Tested on", day(record.tested_on) if record.tested_on else ""), ("VIN", record.vin)]
        for fact in record.facts:
            first = first_given.setdefault(fact, record.title)
            is_repeated = first != record.title and len(fact.value) > LONG_FACT
            facts.append((fact.label, f"As for {first}" if is_repeated else fact.value))
        plot = picture(speed_trace_chart(record.speed_trace)) if record.speed_trace else ""
        yield record, [(label, value) for label, value in facts if value], plot


def _charts(section: Section) -> list[list[tuple[str, str]]]:
    # WeasyPrint sets an SVG's text letter by letter, which would part the bar from its x.
    return _in_pairs([(title, picture(svg.replace("x̄", "Mean"))) for title, svg in section.charts])


def _in_pairs(cells: list[tuple[str, str]]) -> list[list[tuple[str, str]]]:
    return [cells[first : first + 2] for first in range(0, len(cells), 2)]

"""What the templates of a test report and of a production-check report need."""

from collections.abc import Iterable
from typing import Any

from reports.charts.speed_trace import speed_trace_chart
from reports.figures import figure, plain
from reports.pictures import picture
from reports.snapshots import Json, Tested, TestReport
from reports.verdict import Section, lay_out

VERDICTS = {"pass": "Pass", "fail": "Fail", "incomplete": "Incomplete"}
PRODUCTION_VERDICTS = {
    "pass": "Production conforms",
    "fail": "Production does not conform",
    "incomplete": "Not decided",
}


def report_page(report: Tested) -> dict[str, Any]:
    result = report.evaluation.result
    verdict = lay_out(result)
    page = {
        "result": result,
        "verdict": verdict,
        "verdict_words": (PRODUCTION_VERDICTS if result["purpose"] == "production" else VERDICTS)[
            result["verdict"]
        ],
        "settings": list(_settings(result.get("vehicle") or {})),
        "sections": [(section, VERDICTS[section.verdict], _charts(section)) for section in verdict.sections],
        "records": [
            (record, picture(speed_trace_chart(record.speed_trace)) if record.speed_trace else "")
            for record in report.records
        ],
        "deviations": [
            (record.title, deviation) for record in report.records for deviation in record.deviations
        ],
    }
    # A test report goes out under its laboratory's name.
    letterhead = {"issuer": report.technical_service.name, "logo": ""}
    return page | letterhead if isinstance(report, TestReport) else page


def _settings(vehicle: Json) -> Iterable[tuple[str, str]]:
    for key, label in (("reference_mass_kg", "Reference mass"), ("inertia_kg", "Equivalent inertia")):
        if vehicle.get(key):
            yield label, f"{plain(vehicle[key])} kg"
    setting = vehicle.get("dynamometer") or {}
    if setting.get("power_kw"):
        yield (
            "Dynamometer's table setting",
            f"{figure(setting['power_kw'])} kW at {setting['speed_kmh']} km/h",
        )


def _charts(section: Section) -> list[list[tuple[str, str]]]:
    """In rows of two."""
    drawn = [(title, picture(svg)) for title, svg in section.charts]
    return [drawn[first : first + 2] for first in range(0, len(drawn), 2)]

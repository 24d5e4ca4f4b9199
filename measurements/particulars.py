"""What the certificates ask of a test report beside its results."""

from measurements.models import TestReport
from web.templatetags.ui import day

PARTICULARS = {
    "submitted_on": "Day on which the vehicle was submitted",
    "dynamometer_setting_method": "How the dynamometer was set",
    "absorbed_power": "Power absorbed by the dynamometer",
    "sampling_system": "Sampling system",
    "performance_check": "Check of performance",
}
SAMPLING_SYSTEMS = {
    "pdp": "Positive displacement pump",
    "cfv": "Critical-flow venturi",
    "cfo": "Critical-flow orifice",
}


def asked_of(report: TestReport) -> list[str]:
    if report.purpose == "production":
        return []
    driven = any(entry.kind.is_run for entry in report.entries.only("part", "report"))
    return list(PARTICULARS) if driven else ["submitted_on"]


def particulars_in_words(report: TestReport) -> list[tuple[str, str]]:
    given = report.particulars
    words = given | {
        "submitted_on": day(given.get("submitted_on")),
        "sampling_system": SAMPLING_SYSTEMS.get(given.get("sampling_system", "")),
    }
    return [(label, words[name]) for name, label in PARTICULARS.items() if words.get(name)]

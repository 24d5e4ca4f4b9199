"""The facts that the forms ask for, from a decision's snapshot."""

from collections.abc import Iterable
from decimal import Decimal

from reports.certificate.filling import Entry, Facts, Table
from reports.certificate.forms import form
from reports.certificate.results import result_facts
from reports.figures import figure, plain
from reports.snapshots import Communication, Json
from reports.wording import day, name_and_address

AS_TYPED = (
    "make",
    "category",
    "fuel",
    "engine_code",
    "type_identification",
    "type_identification_location",
    "assembly_plants",
    "engine_capacity_cm3",
    "unladen_mass_kg",
    "max_mass_kg",
    "seats",
    "final_drive_ratio",
    "tyre_dimensions",
    "tyre_circumference_mm",
    "wheel_drive",
    "mark_position",
    "symbol_location",
)
MADE_FROM = {
    "type_and_description": ["type", "commercial_description"],
    "manufacturer": ["manufacturer_name", "manufacturer_address"],
    "representative": ["representative_name", "representative_address"],
    "reference_mass_kg": ["unladen_mass_kg"],
    "off_road": ["off_road"],
    "fuels": ["fuel", "second_fuel"],
    "transmission": ["transmission"],
    "manual_or_automatic": ["transmission"],
    "gearbox_data": ["automatic_gearbox_data"],
    "gear_count": ["gear_count"],
    "n_over_v": ["speeds_at_1000_rpm_kmh"],
    "gear_ratios": ["gear_ratios", "speeds_at_1000_rpm_kmh"],
}
FUELS = {
    "leaded_petrol": "leaded petrol",
    "unleaded_petrol": "unleaded petrol",
    "diesel": "diesel",
    "lpg": "LPG",
    "ng": "natural gas",
}
GEARS_IN_A_ROW = 8


def printed_answers(form_name: str) -> set[str]:
    """The answers of the information document that this form prints, or prints a figure from."""
    facts = form(form_name).facts
    return {answer for fact in facts for answer in MADE_FROM.get(fact, [fact] if fact in AS_TYPED else [])}


def facts_of(decision: Communication, *, draft: bool) -> Facts:
    answers = decision.particulars
    description = answers.get("commercial_description")
    return {
        **{name: str(answers.get(name) or "") for name in AS_TYPED},
        "type_and_description": f"{answers['type']} ({description})" if description else answers["type"],
        "manufacturer": name_and_address(decision.manufacturer),
        "representative": name_and_address(decision.representative) if decision.representative else None,
        "off_road": "yes" if answers.get("off_road") else "no",
        "fuels": " and ".join(
            FUELS[answers[key]] for key in ("fuel", "second_fuel") if answers.get(key) in FUELS
        ),
        "regime": decision.regime_title,
        "outcome": decision.outcome,
        "remarks": decision.remarks or "none",
        "place": decision.authority.place,
        "date": day(decision.date),
        "signature": _signature(decision, draft),
        "annexed": _annexed(decision),
        "index": "attached" if decision.index else None,
        **_transmission(answers),
        **_reports(decision),
        **result_facts(decision),
    }


def _signature(decision: Communication, draft: bool) -> Entry:
    if draft:
        return Entry("Not signed: this is a draft")
    sealed = f"Sealed electronically for {decision.authority.name}"
    return Entry(decision.signatory.name, detail=f"{decision.signatory.title}\n{sealed}".strip())


def _annexed(decision: Communication) -> frozenset[str]:
    """Only a grant or an extension has a package, and the form must not promise a paper that it lacks."""
    if not decision.index:
        return frozenset()
    drawings = {entry.fact for entry in decision.index}
    return frozenset({"information_document", *drawings, *(["test_report"] if decision.reports else [])})


def _transmission(answers: Json) -> Facts:
    kind = answers.get("transmission", "manual")
    speeds, ratios = answers.get("speeds_at_1000_rpm_kmh") or [], answers.get("gear_ratios") or []
    gears = answers.get("gear_count") or len(speeds or ratios)
    unlisted_kind = {"semi_automatic": "semi-automatic", "cvt": "continuously variable"}.get(kind)
    speed_row = ["km/h at 1,000 min⁻¹", *map(plain, speeds)]
    n_over_v = ["N/V, min⁻¹ per km/h", *(figure(1000 / Decimal(speed), places=1) for speed in speeds)]
    return {
        # The law counts a semi-automatic gearbox with the manual ones.
        "transmission": "manual" if kind == "semi_automatic" else kind,
        "manual_or_automatic": "automatic" if kind in ("automatic", "cvt") else "manual",
        "gearbox_data": "\n".join(filter(None, [unlisted_kind, answers.get("automatic_gearbox_data")])),
        "gear_count": str(gears) if gears else (None if kind == "cvt" else ""),
        "n_over_v": _by_gear(n_over_v, speed_row),
        "gear_ratios": _by_gear(["Ratio", *map(str, ratios)], speed_row),
    }


def _by_gear(*rows: list[str]) -> Entry | None:
    given = [row for row in rows if len(row) > 1]
    if not given:
        return None
    gears = max(map(len, given)) - 1
    padded = [row + [""] * (gears + 1 - len(row)) for row in given]
    tables = []
    for first in range(1, gears + 1, GEARS_IN_A_ROW):
        shown = range(first, min(first + GEARS_IN_A_ROW, gears + 1))
        body = [[row[0], *(row[gear] for gear in shown)] for row in padded]
        tables.append(Table(["Gear", *map(str, shown)], body))
    return Entry(tables=tables)


def _reports(decision: Communication) -> Facts:
    reports = decision.reports
    systems = {report.sampling_system for report in reports} - {""}
    return {
        "technical_service": _each_once(name_and_address(report.technical_service) for report in reports),
        "report_date": "\n".join(day(report.date) for report in reports),
        "report_number": "\n".join(report.number for report in reports),
        "submitted_on": _each_once(day(report.submitted_on) for report in reports if report.submitted_on),
        "dynamometer_setting_method": _each_once(report.dynamometer_setting_method for report in reports),
        "performance_check": _each_once(report.performance_check for report in reports),
        **{f"sampling_{system}": _used(system, systems) for system in ("pdp", "cfv", "cfo")},
    }


def _used(system: str, systems: set[str]) -> str | None:
    if not systems:
        return ""
    return "used" if system in systems else None


def _each_once(texts: Iterable[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))

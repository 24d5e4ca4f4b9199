"""Files that pages and the API both hand out: workbooks to fill in, and a screening's table."""

from decimal import Decimal
from pathlib import PurePosixPath
from typing import Any

from django.http import Http404, HttpResponse

from limits.terms import POLLUTANTS
from measurements.files.blanks import blank_workbook
from measurements.files.kinds import kinds
from measurements.files.kinds.results import RESULT_RANGES
from measurements.models import FileImport
from measurements.selectors.imports import screened_vehicles
from web import exports


def blank_download(kind: str, unit: str) -> HttpResponse:
    if unit not in RESULT_RANGES or kind not in kinds():
        raise Http404
    name = f"{kind.replace('_', '-')}.xlsx"
    return exports.download(blank_workbook(kinds(unit)[kind]), name, exports.CONTENT_TYPES["xlsx"])


def screening_export(screening: FileImport, form: str, verdict: str = "") -> HttpResponse:
    if screening.vehicles is None:
        raise Http404
    unit = screening.outcome["screening"]["unit"]
    figures = [f"{name}{limit} [{unit}]" for name in POLLUTANTS.values() for limit in ("", " limit")]
    headings = ["Row", "Vehicle", "Fuel", "Verdict", *figures, "Reasons", "Warnings", "Source of the limits"]
    name = f"{PurePosixPath(screening.original.name).stem}-screened"
    return exports.export(name, form, headings, map(_row, screened_vehicles(screening, verdict)))


def _row(vehicle: dict[str, Any]) -> list[exports.Cell]:
    figures = [vehicle[side].get(name) for name in POLLUTANTS for side in ("results", "limits")]
    return [
        *(vehicle[name] for name in ("row", "vehicle", "fuel", "verdict")),
        *(Decimal(figure) if figure else None for figure in figures),
        " ".join(vehicle["reasons"]),
        " ".join(vehicle["warnings"]),
        vehicle["source"],
    ]

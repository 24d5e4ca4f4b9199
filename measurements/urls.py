from django.urls import URLPattern, path

from measurements.models import FuelBatch, Instrument
from measurements.views import (
    calculator,
    deviations,
    entries,
    imports,
    laboratory,
    laboratory_checks,
    reports,
    signing,
    uploads,
)

app_name = "measurements"


def _register(prefix: str, model: type[Instrument | FuelBatch]) -> list[URLPattern]:
    name, of = model.route, {"model": model}
    return [
        path(f"{prefix}new/", laboratory.add, of, name=f"{name}-add"),
        path(f"{prefix}<int:pk>/", laboratory.detail, of, name=name),
        path(f"{prefix}<int:pk>/change/", laboratory.edit, of, name=f"{name}-edit"),
        path(
            f"{prefix}<int:pk>/<slug:regime>/<slug:kind>/", laboratory_checks.record, of, name=f"{name}-check"
        ),
    ]


urlpatterns = [
    # Test reports
    path("test-reports/", reports.index, name="reports"),
    path("test-reports/<int:pk>/", reports.tasks, name="report"),
    path("test-reports/<int:pk>/verdict/", reports.verdict, name="report-verdict"),
    path("test-reports/<int:pk>/history/", reports.history, name="report-history"),
    path("test-reports/<int:pk>/review/", signing.review, name="report-review"),
    path("test-reports/<int:pk>/correction/", signing.correction, name="report-correction"),
    path("test-reports/<int:pk>/enter/<str:part>/", entries.add, name="entry-add"),
    path("entries/<int:pk>/", entries.detail, name="entry"),
    path("entries/<int:pk>/edit/", entries.edit, name="entry-edit"),
    path("entries/<int:pk>/void/", entries.void, name="entry-void"),
    path("calculator/", calculator.calculator, name="calculator"),
    # The laboratory
    path("laboratory/", laboratory.overview, name="laboratory"),
    *_register("laboratory/instruments/", Instrument),
    *_register("laboratory/fuel-batches/", FuelBatch),
    path("laboratory/road-load/", laboratory.road_loads, name="road-loads"),
    path("laboratory/road-load/<slug:regime>/<slug:kind>/", laboratory_checks.record, name="road-load-check"),
    path("laboratory/checks/<int:pk>/", laboratory_checks.detail, name="laboratory-check"),
    path("laboratory/checks/<int:pk>/void/", laboratory_checks.void, name="laboratory-check-void"),
    path("laboratory/checks/<int:pk>/file/", laboratory_checks.file, name="laboratory-check-file"),
    # Files
    path("test-reports/<int:pk>/import/", uploads.readings, name="import-start"),
    path("entries/<int:pk>/speed-trace/", uploads.log, {"kind": "trace"}, name="attach-trace"),
    path("entries/<int:pk>/hc-recording/", uploads.log, {"kind": "hc_recording"}, name="import-recording"),
    path("entries/<int:pk>/deviations/", deviations.reasons, name="deviation-reasons"),
    path("screening/", uploads.screening, name="screening"),
    path("speed-traces/", uploads.trace_check, name="trace-check"),
    path("workbooks/<slug:kind>/", uploads.workbook, name="workbook"),
    path("imports/<int:pk>/", imports.detail, name="import"),
    path("imports/<int:pk>/answers/", imports.answer, name="import-answer"),
    path("imports/<int:pk>/discard/", imports.discard, name="import-discard"),
    path("imports/<int:pk>/original/", imports.original, name="import-original"),
    path("imports/<int:pk>/export/", imports.export, name="import-export"),
]

from django.urls import path

from measurements.views import deviations, imports, uploads

app_name = "measurements"

urlpatterns = [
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

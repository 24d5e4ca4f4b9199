from django.urls import path
from rest_framework.routers import SimpleRouter

from measurements.api import entries, evaluations, imports, laboratory, laboratory_checks, reports

router = SimpleRouter()
router.register("imports", imports.Imports, "import")
router.register("instruments", laboratory.Instruments, "instrument")
router.register("fuel-batches", laboratory.FuelBatches, "fuel-batch")
router.register("laboratory-checks", laboratory_checks.LaboratoryChecks, "laboratory-check")

urlpatterns = [
    path("evaluations/", evaluations.Evaluations.as_view(), name="evaluations"),
    path("plans/", evaluations.Plans.as_view(), name="plans"),
    path("test-reports/", reports.Reports.as_view(), name="reports"),
    path("test-reports/<int:pk>/", reports.Report.as_view(), name="report"),
    path("test-reports/<int:pk>/plan/", reports.ReportPlan.as_view(), name="report-plan"),
    path("test-reports/<int:pk>/history/", reports.ReportHistory.as_view(), name="report-history"),
    path("test-reports/<int:pk>/entries/", entries.ReportEntries.as_view(), name="report-entries"),
    path("entries/<int:pk>/", entries.OneEntry.as_view(), name="entry"),
    path("entries/<int:pk>/correct/", entries.CorrectEntry.as_view(), name="entry-correct"),
    path("entries/<int:pk>/void/", entries.VoidEntry.as_view(), name="entry-void"),
    path("screenings/", imports.Screenings.as_view(), name="screenings"),
    path("trace-checks/", imports.TraceChecks.as_view(), name="trace-checks"),
    path("workbooks/<slug:kind>/", imports.Workbook.as_view(), name="workbook"),
    path("laboratory-checks-due/", laboratory.Due.as_view(), name="laboratory-checks-due"),
    path("laboratory-check-kinds/", laboratory_checks.CheckKinds.as_view(), name="laboratory-check-kinds"),
    path(
        "laboratory-evaluations/", laboratory_checks.CheckEvaluation.as_view(), name="laboratory-evaluations"
    ),
    *router.urls,
]

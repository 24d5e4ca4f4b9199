from django.urls import path
from rest_framework.routers import SimpleRouter

from measurements.api import imports

router = SimpleRouter()
router.register("imports", imports.Imports, "import")

urlpatterns = [
    path("screenings/", imports.Screenings.as_view(), name="screenings"),
    path("trace-checks/", imports.TraceChecks.as_view(), name="trace-checks"),
    path("workbooks/<slug:kind>/", imports.Workbook.as_view(), name="workbook"),
    *router.urls,
]

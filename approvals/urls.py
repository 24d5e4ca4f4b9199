from django.urls import URLPattern, path

from approvals.views import acts, applying_urls, cases, life_urls, queue, reports

app_name = "approvals"

urlpatterns: list[URLPattern] = [
    *applying_urls.urlpatterns,
    *life_urls.urlpatterns,
    path("cases/", queue.queue, name="cases"),
    path("cases/<int:pk>/", cases.case, name="case"),
    path("cases/<int:pk>/verdict/", cases.verdict, name="verdict"),
    *acts.urlpatterns,
    path("test-reports/<int:pk>/sign/", reports.sign, name="report-sign"),
    path("test-reports/<int:pk>/correct/", reports.correct, name="report-correct"),
    path("test-reports/<int:pk>/case/", reports.case_of, name="report-case"),
]

from django.urls import URLPattern, path

from approvals.api import acts, applications, applying_urls, decisions, life_urls, reports

urlpatterns: list[URLPattern] = [
    *applying_urls.urlpatterns,
    *life_urls.urlpatterns,
    path("applications/", applications.ApplicationList.as_view(), name="applications"),
    path("applications/<int:pk>/", applications.ApplicationDetail.as_view(), name="application"),
    path(
        "applications/<int:pk>/assessment/", applications.ApplicationAssessment.as_view(), name="assessment"
    ),
    path("applications/<int:pk>/timeline/", applications.ApplicationTimeline.as_view(), name="timeline"),
    path(
        "applications/<int:pk>/candidates/", applications.ApplicationCandidates.as_view(), name="candidates"
    ),
    *acts.urlpatterns,
    path("test-reports/<int:pk>/sign/", reports.SignReport.as_view(), name="report-sign"),
    path("test-reports/<int:pk>/correct/", reports.CorrectReport.as_view(), name="report-correct"),
    path("decisions/", decisions.DecisionList.as_view(), name="decisions"),
    path("decisions/<int:pk>/", decisions.DecisionDetail.as_view(), name="decision"),
]

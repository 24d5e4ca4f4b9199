from django.urls import URLPattern, path

from approvals.api import (
    acts,
    applications,
    approvals,
    corrective_actions,
    decisions,
    deliveries,
    drafts,
    information,
    modifications,
    overview,
    production,
    register,
    reports,
    vehicle_types,
    versions,
)

applying = [
    path(
        "information-documents/<str:regime>/",
        information.InformationDocumentView.as_view(),
        name="information-document",
    ),
    path("vehicle-types/", vehicle_types.VehicleTypeList.as_view(), name="vehicle-types"),
    path("vehicle-types/<int:pk>/", vehicle_types.VehicleTypeView.as_view(), name="vehicle-type"),
    path("applications/<int:pk>/draft/", drafts.DraftView.as_view(), name="draft"),
    path("applications/<int:pk>/draft/drawings/", drafts.DraftDrawingList.as_view(), name="draft-drawings"),
    path(
        "applications/<int:pk>/draft/drawings/<int:drawing>/",
        drafts.DraftDrawingView.as_view(),
        name="draft-drawing",
    ),
    path("applications/<int:pk>/submit/", drafts.SubmitView.as_view(), name="submit"),
    path("applications/<int:pk>/versions/", versions.VersionList.as_view(), name="versions"),
    path("versions/<int:pk>/", versions.VersionView.as_view(), name="version"),
    path("versions/<int:pk>/differences/", versions.DifferencesView.as_view(), name="differences"),
    path("drawings/<int:pk>/", versions.DrawingView.as_view(), name="drawing"),
]

casework = [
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

after_the_grant = [
    *register.urlpatterns,
    *approvals.urlpatterns,
    *modifications.urlpatterns,
    *production.urlpatterns,
    *corrective_actions.urlpatterns,
    *deliveries.urlpatterns,
    *overview.urlpatterns,
]

urlpatterns: list[URLPattern] = [*applying, *casework, *after_the_grant]

from django.urls import path

from approvals.api import drafts, information, vehicle_types, versions

urlpatterns = [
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

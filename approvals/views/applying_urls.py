from django.urls import path

from approvals.views import drafts, sections, starting, vehicle_types, versions

urlpatterns = [
    path("vehicle-types/", vehicle_types.type_list, name="vehicle-types"),
    path("vehicle-types/<int:pk>/", vehicle_types.type_page, name="vehicle-type"),
    path("apply/", starting.start, name="start"),
    path("apply/from-calculator/", starting.start_from_dossier, name="start-from-dossier"),
    path("cases/<int:pk>/draft/", drafts.task_list, name="draft"),
    path("cases/<int:pk>/draft/check/", drafts.check, name="draft-check"),
    path("cases/<int:pk>/draft/drawings/<int:drawing>/", drafts.drawing, name="draft-drawing"),
    path("cases/<int:pk>/draft/<slug:key>/", sections.section_page, name="draft-section"),
    path("versions/<int:pk>/", versions.version_page, name="version"),
    path("versions/<int:pk>/differences/", versions.differences_page, name="differences"),
    path("drawings/<int:pk>/", versions.drawing, name="drawing"),
]

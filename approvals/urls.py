from django.urls import URLPattern, path

from approvals.views import cases

app_name = "approvals"

urlpatterns: list[URLPattern] = [
    path("cases/<int:pk>/", cases.case, name="case"),
]

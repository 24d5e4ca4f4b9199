from django.urls import URLPattern, path

from approvals.views import applying_urls, cases, life_urls

app_name = "approvals"

urlpatterns: list[URLPattern] = [
    *applying_urls.urlpatterns,
    *life_urls.urlpatterns,
    path("cases/<int:pk>/", cases.case, name="case"),
]

from django.urls import URLPattern, path

from approvals.views import applying_urls, cases, life_urls
from approvals.views import acts, applying_urls, cases, queue

app_name = "approvals"

urlpatterns: list[URLPattern] = [
    *applying_urls.urlpatterns,
    *life_urls.urlpatterns,
    path("cases/", queue.queue, name="cases"),
    path("cases/<int:pk>/", cases.case, name="case"),
    path("cases/<int:pk>/verdict/", cases.verdict, name="verdict"),
    *acts.urlpatterns,
]

from django.contrib.auth.decorators import login_not_required
from django.urls import URLPattern, URLResolver, include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

from approvals.views.queue import home
from homologa import first_run, health
from limits.urls import api_urlpatterns as rulebook_api

api: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("", include("approvals.api.urls")),
    path("", include("approvals.documents.api.urls")),
    path("", include("measurements.api.urls")),
    path("", include("accounts.api.urls")),
    *rulebook_api,
]

urlpatterns = [
    path("", home, name="home"),
    path("healthz", health.alive, name="healthz"),
    path("readyz", health.ready, name="readyz"),
    path("set-up/<str:key>/", first_run.set_up, name="set-up"),
    path("sign-in/", include("accounts.signin_urls")),
    path(
        "api/docs/",
        login_not_required(TemplateView.as_view(template_name="web/api_docs.html")),
        name="api-docs",
    ),
    path("api/v1/", include((api, "api"))),
    path("", include("approvals.urls")),
    path("", include("approvals.documents.urls")),
    path("", include("measurements.urls")),
    path("", include("accounts.urls")),
    path("", include("limits.urls")),
]

handler400 = "web.failures.bad_request"
handler403 = "web.failures.forbidden"
handler404 = "web.failures.not_found"
handler429 = "accounts.signin.too_many_tries"
handler500 = "web.failures.server_error"

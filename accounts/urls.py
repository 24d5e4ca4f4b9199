from django.urls import include, path
from django.views.generic import TemplateView

urlpatterns = [
    path("account/", TemplateView.as_view(template_name="base.html"), name="profile"),
    path("account/", include("allauth.urls")),
]

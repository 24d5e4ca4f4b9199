from django.urls import path

from approvals.documents import views

app_name = "documents"

urlpatterns = [
    path("documents/<int:pk>/", views.pdf, name="pdf"),
    path("documents/<int:pk>/state/", views.state, name="state"),
    path("documents/<int:pk>/package/", views.package, name="package"),
    path("documents/<int:pk>/mark/", views.mark, name="mark"),
    path("certificates/<int:pk>/", views.certificate, name="certificate"),
    path("previews/<int:pk>/", views.draft, name="preview"),
    path("verify/", views.verify, name="verify"),
    path("verify/keys/<int:pk>/", views.key_certificate, name="key-certificate"),
    # Printed on documents, so it can never change.
    path("verify/<slug:code>/", views.verify, name="standing"),
    path("seals/", views.seals, name="seals"),
    path("seals/new-key/", views.new_key, name="new-key"),
    path("seals/load-key/", views.load_key, name="load-key"),
]

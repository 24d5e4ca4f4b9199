from django.urls import path

from approvals.documents.api import documents, seals, verification

urlpatterns = [
    path("documents/", documents.DocumentList.as_view(), name="documents"),
    path("documents/<int:pk>/", documents.DocumentDetail.as_view(), name="document"),
    path("documents/<int:pk>/file/", documents.DocumentFile.as_view(), name="document-file"),
    path("documents/<int:pk>/package/", documents.Package.as_view(), name="document-package"),
    path("documents/<int:pk>/mark/", documents.Mark.as_view(), name="document-mark"),
    path("certificates/<int:pk>/", documents.Certificate.as_view(), name="certificate"),
    path("applications/<int:pk>/preview/", documents.Preview.as_view(), name="application-preview"),
    path("verifications/", verification.VerifyFile.as_view(), name="verifications"),
    path("verifications/<slug:code>/", verification.VerifyCode.as_view(), name="verification"),
    path("seal-keys/", seals.KeyList.as_view(), name="seal-keys"),
    path("seal-keys/make/", seals.MakeKey.as_view(), name="seal-key-make"),
    path("seal-keys/load/", seals.LoadKey.as_view(), name="seal-key-load"),
    path("timestamp-server/", seals.TimestampServer.as_view(), name="timestamp-server"),
]

from django.urls import path

from accounts.views import appointments, joining, operations, organisations, people, profile, settings

app_name = "accounts"

urlpatterns = [
    path("invitation/<str:secret>/", joining.accept_invitation, name="accept-invitation"),
    path("registration/", joining.register, name="register"),
    path("account/", profile.profile, name="profile"),
    path("account/name/", profile.rename, name="rename"),
    path("account/tokens/new/", profile.create_token, name="create-token"),
    path("account/tokens/<int:pk>/revoke/", profile.revoke_token, name="revoke-token"),
    path("organisation/", organisations.detail, name="own-organisation"),
    path("organisations/", organisations.index, name="organisations"),
    path("organisations/new/<str:kind>/", organisations.create, name="create-organisation"),
    path("organisations/<int:pk>/", organisations.detail, name="organisation"),
    path("organisations/<int:pk>/change/", organisations.change, name="change-organisation"),
    path("organisations/<int:pk>/confirm/", organisations.confirm, name="confirm"),
    path("organisations/<int:pk>/decline/", organisations.turn_away, {"suspending": False}, name="decline"),
    path("organisations/<int:pk>/suspend/", organisations.turn_away, {"suspending": True}, name="suspend"),
    path("organisations/<int:pk>/reinstate/", organisations.reinstate, name="reinstate"),
    path("organisations/<int:pk>/invite/", people.invite, name="invite"),
    path("organisations/<int:pk>/designate/", appointments.designate, name="designate"),
    path("organisations/<int:pk>/appoint/", appointments.appoint, name="appoint"),
    path("designations/<int:pk>/end/", appointments.end_designation, name="end-designation"),
    path("mandates/<int:pk>/end/", appointments.end_mandate, name="end-mandate"),
    path("invitations/<int:pk>/revoke/", people.revoke_invitation, name="revoke-invitation"),
    path("people/<int:pk>/", people.change, name="person"),
    path("people/<int:pk>/reset/", people.reset_access, name="reset-access"),
    path("settings/", settings.settings, name="settings"),
    path("settings/logo/", settings.logo, name="logo"),
    path("settings/logo/remove/", settings.remove_logo, name="remove-logo"),
    path("audit/", operations.audit_log, name="audit"),
    path("jobs/", operations.jobs, name="jobs"),
    path("jobs/<int:pk>/retry/", operations.retry_job, name="retry-job"),
    path("webhooks/", operations.webhooks, name="webhooks"),
    path("webhooks/new/", operations.create_webhook, name="create-webhook"),
    path("webhooks/<int:pk>/remove/", operations.remove_webhook, name="remove-webhook"),
    path("webhooks/deliveries/<int:pk>/replay/", operations.replay, name="replay"),
]

from django.urls import path
from rest_framework.routers import SimpleRouter

from accounts.api import authority, operations, organisations, people

router = SimpleRouter()
router.register("organisations", organisations.Organisations, "organisation")
router.register("designations", organisations.Designations, "designation")
router.register("mandates", organisations.Mandates, "mandate")
router.register("people", people.People, "person")
router.register("invitations", people.Invitations, "invitation")
router.register("tokens", people.Tokens, "token")
router.register("audit", operations.AuditLog, "audit")
router.register("jobs", operations.Jobs, "job")
router.register("webhooks", operations.Webhooks, "webhook")
router.register("webhook-deliveries", operations.WebhookDeliveries, "webhook-delivery")

urlpatterns = [
    path("me/", people.Me.as_view(), name="me"),
    path("authority/", authority.Authority.as_view(), name="authority"),
    path("authority/logo/", authority.Logo.as_view(), name="logo"),
    path("registrations/", organisations.Registrations.as_view(), name="registrations"),
    path("representatives/", organisations.Representatives.as_view(), name="representatives"),
    *router.urls,
]

from accounts.models.audit import AuditEntry, Counter
from accounts.models.files import Attachment
from accounts.models.organisations import Authority, Designation, Mandate, Organisation
from accounts.models.outbox import Job, Reply, Webhook, WebhookDelivery
from accounts.models.people import ROLES_OF_KIND, ApiToken, Invitation, Role, User

__all__ = [
    "ROLES_OF_KIND",
    "ApiToken",
    "Attachment",
    "AuditEntry",
    "Authority",
    "Counter",
    "Designation",
    "Invitation",
    "Job",
    "Mandate",
    "Organisation",
    "Reply",
    "Role",
    "User",
    "Webhook",
    "WebhookDelivery",
]

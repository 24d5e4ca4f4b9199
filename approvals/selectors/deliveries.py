"""What was sent to which partner authority."""

from django.db.models import QuerySet

from accounts.models import Organisation, Role, User
from accounts.selectors import active_organisations, people_with
from approvals.models import Decision, Delivery
from approvals.selectors import register

PROGRESS = {"unsent": "Not sent yet", "unread": "Not opened yet", "read": "Opened"}


def deliveries(user: User) -> QuerySet[Delivery]:
    found = Delivery.objects.select_related(
        "partner", "read_by", "decision__version", "decision__manufacturer"
    )
    found = found.defer(
        "decision__dossier", "decision__result", "decision__version__listing", "decision__version__dossier"
    ).order_by("-id")
    if user.in_authority:
        return found
    return found.filter(partner=user.organisation_id) if user.has(Role.PARTNER) else found.none()


def narrowed(
    found: QuerySet[Delivery], search: str = "", regime: str = "", progress: str = ""
) -> QuerySet[Delivery]:
    if search:
        found = found.filter(decision__approval__in=register.search(search).values("pk"))
    if regime:
        found = found.filter(decision__regime=regime)
    if progress == "unsent":
        return found.filter(sent_at=None)
    return found.filter(read_at__isnull=progress == "unread") if progress else found


def partners_applying(regime: str) -> list[Organisation]:
    return [
        partner for partner in active_organisations(Organisation.Kind.PARTNER) if regime in partner.regimes
    ]


def addresses_of(partner: Organisation) -> list[str]:
    """Its office; or, if it names none, its readers."""
    return [partner.email] if partner.email else [user.email for user in people_with(Role.PARTNER, partner)]


def subject_of(decision: Decision) -> str:
    answers = decision.version.answers
    return f"{decision}: {answers['make']} {answers['type']}"

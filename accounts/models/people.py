from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models

from accounts.models.organisations import Organisation
from web import clock
from web.db import Kept


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator", "Administrator"
    OFFICER = "officer", "Case officer"
    APPROVER = "approver", "Approver"
    ENGINEER = "engineer", "Test engineer"
    MANUFACTURER = "manufacturer", "Applicant"
    PARTNER = "partner", "Reader at a partner authority"
    MANAGER = "manager", "Manager of the organisation's people"


ROLES_OF_KIND: dict[str, tuple[Role, ...]] = {
    Organisation.Kind.AUTHORITY: (Role.ADMINISTRATOR, Role.OFFICER, Role.APPROVER),
    Organisation.Kind.MANUFACTURER: (Role.MANUFACTURER, Role.MANAGER),
    Organisation.Kind.REPRESENTATIVE: (Role.MANUFACTURER, Role.MANAGER),
    Organisation.Kind.TECHNICAL_SERVICE: (Role.ENGINEER, Role.MANAGER),
    Organisation.Kind.PARTNER: (Role.PARTNER, Role.MANAGER),
}


class User(AbstractBaseUser, Kept):
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="people")
    roles = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "email"

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    def has(self, *roles: Role) -> bool:
        """Whether the person holds any of these roles."""
        return any(role in self.roles for role in roles)

    @property
    def in_authority(self) -> bool:
        return self.organisation.kind == Organisation.Kind.AUTHORITY

    @property
    def may_sign_in(self) -> bool:
        return self.is_active and self.organisation.status == Organisation.Status.ACTIVE

    @property
    def role_labels(self) -> list[str]:
        return [Role(role).label for role in self.roles]


class Invitation(Kept):
    """Only the hash of its link is stored."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="invitations")
    email = models.EmailField()
    roles = models.JSONField()
    digest = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=clock.now)
    expires_at = models.DateTimeField()
    closed_at = models.DateTimeField(null=True, help_text="When it was accepted or revoked.")

    def __str__(self) -> str:
        return self.email

    @property
    def role_labels(self) -> list[str]:
        return [Role(role).label for role in self.roles]


class ApiToken(Kept):
    """Only its hash is stored."""

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=clock.now)
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name

    @property
    def is_live(self) -> bool:
        return self.revoked_at is None and self.expires_at > clock.now()

from typing import Any

from rest_framework import serializers

from accounts import models
from accounts.api.base import RecordId
from accounts.selectors import active_organisations
from accounts.services.changes import regime_choices
from accounts.services.organisations import OUTSIDE_KINDS, REGISTERING_KINDS
from accounts.services.tokens import MAX_DAYS
from web.api.serializers import Input


def _regimes(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.ChoiceField(regime_choices()), **options)


def _roles() -> serializers.ListField:
    return serializers.ListField(child=serializers.ChoiceField(models.Role.choices), allow_empty=False)


class OrganisationSerializer(serializers.ModelSerializer):
    regimes = _regimes()

    class Meta:
        model = models.Organisation
        fields = ["id", "kind", "status", "name", "address", "email", "regimes", "created_at", "updated_at"]


class OrganisationChange(Input):
    name = serializers.CharField(max_length=200)
    address = serializers.CharField(max_length=500)
    email = serializers.EmailField(max_length=254, required=False, allow_blank=True)
    regimes = _regimes(required=False)


class NewOrganisation(OrganisationChange):
    kind = serializers.ChoiceField([kind.value for kind in OUTSIDE_KINDS])


class Registration(Input):
    kind = serializers.ChoiceField([kind.value for kind in REGISTERING_KINDS])
    name = serializers.CharField(max_length=200)
    address = serializers.CharField(max_length=500)
    email = serializers.EmailField(max_length=254)


class OrganisationReason(Input):
    reason = serializers.CharField(max_length=2000)


class PersonSerializer(serializers.ModelSerializer):
    roles = _roles()

    class Meta:
        model = models.User
        fields = ["id", "name", "email", "organisation", "roles", "is_active", "created_at", "updated_at"]


class PersonChange(Input):
    name = serializers.CharField(max_length=200)
    email = serializers.EmailField(max_length=254)
    roles = _roles()
    is_active = serializers.BooleanField()


class InvitationSerializer(serializers.ModelSerializer):
    roles = _roles()

    class Meta:
        model = models.Invitation
        fields = ["id", "organisation", "email", "roles", "created_at", "expires_at"]


class NewInvitation(Input):
    email = serializers.EmailField(max_length=254)
    roles = _roles()


class OneTimeLink(serializers.Serializer):
    link = serializers.URLField(help_text="Mailed to the person too. It cannot be had again.")


class InvitationAcceptance(Input):
    secret = serializers.CharField(help_text="The last part of the invitation's link.")
    name = serializers.CharField(max_length=200)
    password = serializers.CharField(max_length=500, trim_whitespace=False)


class DesignationSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Designation
        fields = ["id", "technical_service", "regime", "first_day", "last_day"]


class NewDesignation(Input):
    regimes = _regimes(allow_empty=False)
    first_day = serializers.DateField()
    last_day = serializers.DateField(required=False, allow_null=True)


class DesignationEnd(Input):
    last_day = serializers.DateField()


class MandateSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Mandate
        fields = ["id", "manufacturer", "representative", "given_at", "ended_at"]


class NewMandate(Input):
    representative = RecordId(lambda _: active_organisations(models.Organisation.Kind.REPRESENTATIVE))


class RepresentativeSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Organisation
        fields = ["id", "name"]


class AuthoritySettings(Input):
    place = serializers.CharField(max_length=100)
    distinguishing_number = serializers.IntegerField(min_value=1, max_value=999, allow_null=True)
    national_prefix = serializers.CharField(max_length=4, allow_blank=True)
    signatory_name = serializers.CharField(max_length=200, allow_blank=True)
    signatory_title = serializers.CharField(max_length=200, allow_blank=True)
    open_regimes = _regimes()
    days_to_decide = serializers.IntegerField(min_value=1, max_value=730)
    months_between_production_checks = serializers.IntegerField(min_value=1, max_value=120)
    second_person_rule = serializers.BooleanField()
    open_to_registration = serializers.BooleanField()
    two_factor_required = serializers.BooleanField()


class AuthoritySerializer(AuthoritySettings):
    organisation = OrganisationSerializer()


class Logo(Input):
    logo = serializers.FileField()


class TokenSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.ApiToken
        fields = ["id", "user", "name", "read_only", "created_at", "expires_at", "revoked_at"]


class NewToken(Input):
    name = serializers.CharField(max_length=100)
    days = serializers.IntegerField(min_value=1, max_value=MAX_DAYS, default=90)
    read_only = serializers.BooleanField(default=False)  # type: ignore[assignment]


class CreatedToken(serializers.Serializer):
    token = TokenSerializer()
    secret = serializers.CharField(help_text="It cannot be had again.")


class AuditEntrySerializer(serializers.ModelSerializer):
    class Meta:
        model = models.AuditEntry
        fields = [
            *("id", "at", "actor", "actor_name", "actor_organisation", "action"),
            *("subject_type", "subject_id", "summary", "details", "previous_hash", "hash"),
        ]


class JobSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Job
        fields = ["id", "task", "state", "attempts", "due_at", "last_error", "request_id", "created_at"]


class WebhookSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Webhook
        fields = ["id", "url", "created_at"]


class NewWebhook(Input):
    url = serializers.URLField(max_length=500)


class CreatedWebhook(serializers.Serializer):
    webhook = WebhookSerializer()
    secret = serializers.CharField(help_text="It signs each message, and cannot be had again.")


class WebhookDeliverySerializer(serializers.ModelSerializer):
    class Meta:
        model = models.WebhookDelivery
        fields = ["id", "webhook", "message_id", "event", "body", "attempts", "created_at", "delivered_at"]

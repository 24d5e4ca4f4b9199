import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import serializers
from accounts.api.base import Records
from accounts.models import AuditEntry
from accounts.selectors import operations as selectors
from accounts.services import operations as services
from web.api.lists import IdFilter, MomentFilter


class AuditFilter(django_filters.FilterSet):
    changed_since = MomentFilter("at", "gte", help_text="Only entries from this time on.")
    search = django_filters.CharFilter(
        method="by_words", help_text="Words of the act, person or organisation."
    )
    subject_id = IdFilter()
    actor = IdFilter()

    class Meta:
        model = AuditEntry
        fields = ["action", "subject_type"]

    def by_words(self, entries: QuerySet[AuditEntry], name: str, words: str) -> QuerySet[AuditEntry]:
        return selectors.with_words(entries, words)


class AuditLog(Records):
    """Every act, newest first. For administrators."""

    selector = selectors.audit_log
    serializer_class = serializers.AuditEntrySerializer
    filterset_class = AuditFilter


class Jobs(Records):
    """Background work that is not done yet. For administrators."""

    selector = selectors.unfinished_jobs
    serializer_class = serializers.JobSerializer
    filterset_fields = ["state"]

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Try it again now."""
        return self.answer(services.retry_job(self.user, self.get_object()))


class Webhooks(Records):
    """The addresses to which the events of the caller's organisation are posted."""

    selector = selectors.webhooks
    serializer_class = serializers.WebhookSerializer

    @extend_schema(request=serializers.NewWebhook, responses={201: serializers.CreatedWebhook})
    def create(self, request: Request) -> Response:
        """Add one."""
        self.managed(self.user.organisation)
        webhook, secret = services.create_webhook(self.user, **serializers.NewWebhook.read(request))
        return Response(serializers.CreatedWebhook({"webhook": webhook, "secret": secret}).data, 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Send nothing more to it."""
        services.remove_webhook(self.user, self.get_object())
        return Response(status=204)


class WebhookDeliveries(Records):
    """Each message, with its attempts."""

    selector = selectors.deliveries
    serializer_class = serializers.WebhookDeliverySerializer
    filterset_fields = ["event"]

    @extend_schema(request=None, responses={201: serializer_class})
    @action(detail=True, methods=["post"])
    def replay(self, request: Request, pk: str) -> Response:
        """Send the message again, with the same id."""
        return self.answer(services.replay(self.user, self.get_object()), 201)

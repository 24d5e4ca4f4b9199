import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import generics, permissions, views
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import require
from accounts.api import serializers
from accounts.api.base import Records
from accounts.models import Organisation, Role
from accounts.selectors import active_organisations, directory
from accounts.services import appointments, invitations, organisations
from web.api.lists import ChangedSince, IdFilter


class OrganisationFilter(ChangedSince):
    search = django_filters.CharFilter("name", "icontains", help_text="A part of the name.")

    class Meta:
        model = Organisation
        fields = ["kind", "status"]


class Organisations(Records):
    """The authority sees them all, anyone else their own."""

    selector = directory.organisations
    serializer_class = serializers.OrganisationSerializer
    filterset_class = OrganisationFilter

    @extend_schema(request=serializers.NewOrganisation, responses={201: serializer_class})
    def create(self, request: Request) -> Response:
        """Add an organisation. For administrators."""
        require(self.user, Role.ADMINISTRATOR)
        return self.answer(
            organisations.create_organisation(self.user, **serializers.NewOrganisation.read(request)), 201
        )

    @extend_schema(request=serializers.OrganisationChange)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change its details. Only an administrator changes the name or the regimes."""
        organisation = self.managed(self.get_object())
        values = serializers.OrganisationChange.read(request, partial=True)
        return self.answer(organisations.change_organisation(self.user, organisation, **values))

    @extend_schema(request=None, responses=serializers.OneTimeLink)
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: str) -> Response:
        """Confirm a registration, which invites the person who made it."""
        return Response({"link": organisations.confirm(self.user, self.get_object())})

    @extend_schema(request=serializers.OrganisationReason)
    @action(detail=True, methods=["post"])
    def decline(self, request: Request, pk: str) -> Response:
        """Decline a registration."""
        organisation = self.administered()
        organisations.decline(self.user, organisation, **serializers.OrganisationReason.read(request))
        return self.answer(organisation)

    @extend_schema(request=serializers.OrganisationReason)
    @action(detail=True, methods=["post"])
    def suspend(self, request: Request, pk: str) -> Response:
        """Stop its people from signing in."""
        organisation = self.administered()
        organisations.suspend(self.user, organisation, **serializers.OrganisationReason.read(request))
        return self.answer(organisation)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def reinstate(self, request: Request, pk: str) -> Response:
        """End a suspension."""
        organisation = self.get_object()
        organisations.reinstate(self.user, organisation)
        return self.answer(organisation)

    @extend_schema(request=serializers.NewInvitation, responses={201: serializers.OneTimeLink})
    @action(detail=True, methods=["post"])
    def invite(self, request: Request, pk: str) -> Response:
        """Invite a person to it."""
        _, link = invitations.invite(
            self.user, self.managed(self.get_object()), **serializers.NewInvitation.read(request)
        )
        return Response({"link": link}, 201)

    @extend_schema(
        request=serializers.NewDesignation, responses={201: serializers.DesignationSerializer(many=True)}
    )
    @action(detail=True, methods=["post"], pagination_class=None, filter_backends=[])
    def designate(self, request: Request, pk: str) -> Response:
        """Designate a technical service for regimes and days."""
        made = appointments.designate(
            self.user, self.administered(), **serializers.NewDesignation.read(request)
        )
        return Response(serializers.DesignationSerializer(made, many=True).data, 201)

    @extend_schema(request=serializers.NewMandate, responses={201: serializers.MandateSerializer})
    @action(detail=True, methods=["post"])
    def appoint(self, request: Request, pk: str) -> Response:
        """Appoint a manufacturer's representative."""
        mandate = appointments.appoint_representative(
            self.user, self.managed(self.get_object()), **serializers.NewMandate.read(request)
        )
        return Response(serializers.MandateSerializer(mandate).data, 201)


class DesignationFilter(django_filters.FilterSet):
    regime = django_filters.CharFilter()
    technical_service = IdFilter()


class Designations(Records):
    """The regimes and days for which each technical service may test."""

    selector = directory.designations
    serializer_class = serializers.DesignationSerializer
    filterset_class = DesignationFilter

    @extend_schema(request=serializers.DesignationEnd)
    @action(detail=True, methods=["post"])
    def end(self, request: Request, pk: str) -> Response:
        """Set its last day."""
        return self.answer(
            appointments.end_designation(
                self.user, self.administered(), **serializers.DesignationEnd.read(request)
            )
        )


class Mandates(Records):
    """Which representative acts, or acted, for which manufacturer."""

    selector = directory.mandates
    serializer_class = serializers.MandateSerializer

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def end(self, request: Request, pk: str) -> Response:
        """Either side can end it."""
        return self.answer(appointments.end_mandate(self.user, self.get_object()))


class Representatives(generics.ListAPIView):
    """The representatives that a manufacturer can appoint."""

    queryset = active_organisations(Organisation.Kind.REPRESENTATIVE)
    serializer_class = serializers.RepresentativeSerializer


class Registrations(views.APIView):
    authentication_classes = []
    permission_classes = [permissions.AllowAny]

    @extend_schema(request=serializers.Registration, responses={201: serializers.OrganisationSerializer})
    def post(self, request: Request) -> Response:
        """Ask to be registered as a manufacturer or a representative. Public."""
        organisation = organisations.register(**serializers.Registration.read(request))
        return Response(serializers.OrganisationSerializer(organisation).data, 201)

from drf_spectacular.utils import extend_schema
from rest_framework import permissions, views
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller
from accounts.api import serializers
from accounts.api.authentication import token_of
from accounts.api.base import Records
from accounts.selectors import directory
from accounts.services import invitations, people, tokens
from web.api.lists import ChangedSince, IdFilter


class Me(views.APIView):
    @extend_schema(responses=serializers.PersonSerializer)
    def get(self, request: Request) -> Response:
        """The person whose token this is."""
        return Response(serializers.PersonSerializer(caller(request)).data)


class PersonFilter(ChangedSince):
    organisation = IdFilter()


class People(Records):
    """The authority sees everyone, anyone else their colleagues."""

    selector = directory.people
    serializer_class = serializers.PersonSerializer
    filterset_class = PersonFilter

    @extend_schema(request=serializers.PersonChange)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change an account, or close it. Without a manager's role, only one's own name."""
        person = self.get_object()
        if person != self.user:
            self.managed(person.organisation)
        return self.answer(
            people.change_person(self.user, person, **serializers.PersonChange.read(request, partial=True))
        )

    @extend_schema(request=None, responses=serializers.OneTimeLink)
    @action(detail=True, methods=["post"])
    def reset(self, request: Request, pk: str) -> Response:
        """End the person's password and second factor, and get a link to choose a new password."""
        return Response({"link": people.reset_access(self.user, self.get_object())})


class Invitations(Records):
    """The open invitations of the organisations that the caller manages."""

    selector = directory.invitations
    serializer_class = serializers.InvitationSerializer

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: str) -> Response:
        """Make its link useless."""
        invitations.revoke_invitation(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=serializers.InvitationAcceptance, responses={201: serializers.PersonSerializer})
    @action(
        detail=False, methods=["post"], authentication_classes=[], permission_classes=[permissions.AllowAny]
    )
    def accept(self, request: Request) -> Response:
        """Open the account. Public."""
        user = invitations.accept_invitation(**serializers.InvitationAcceptance.read(request))
        return Response(serializers.PersonSerializer(user).data, 201)


class Tokens(Records):
    """The caller's tokens, and those of the people whom they manage."""

    selector = directory.tokens
    serializer_class = serializers.TokenSerializer

    @extend_schema(request=serializers.NewToken, responses={201: serializers.CreatedToken})
    def create(self, request: Request) -> Response:
        """Make another token. It expires no later than the one that makes it."""
        parent = token_of(request)
        values = serializers.NewToken.read(request)
        token, secret = tokens.create_token(
            self.user, not_after=parent.expires_at if parent else None, **values
        )
        return Response(serializers.CreatedToken({"token": token, "secret": secret}).data, 201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: str) -> Response:
        """Stop it at once."""
        return self.answer(tokens.revoke_token(self.user, self.get_object()))

"""The resolver is replaced throughout, and the only server is the test's own on loopback."""

import json

import pytest
from django.urls import reverse
from standardwebhooks import Webhook

from accounts import outbound, webhooks
from accounts.models import WebhookDelivery
from accounts.services.operations import create_webhook
from accounts.tasks.webhooks import NotDelivered
from web.errors import Invalid


@pytest.fixture(autouse=True)
def _resolver(monkeypatch):
    monkeypatch.setattr(outbound, "resolve", lambda host: ["127.0.0.1"])


@pytest.fixture
def secret(cast, peer, settings):
    settings.ALLOWED_NETWORKS = ["127.0.0.0/8"]
    return create_webhook(cast.manufacturer, url=f"http://hooks.example:{peer.port}/in?a=1")[1]


def publish(cast):
    webhooks.publish("case.granted", {"reference": "Ɛ-1"}, to=[cast.manufacturer.organisation_id])


def test_the_reference_library_accepts_the_signature(cast, peer, secret, run_jobs):
    publish(cast)
    run_jobs()
    (request,) = peer.requests
    message = Webhook(secret).verify(request.body, dict(request.headers))
    assert (message["type"], message["data"]) == ("case.granted", {"reference": "Ɛ-1"})
    assert (request.path, request.headers["Host"]) == ("/in?a=1", f"hooks.example:{peer.port}")


def test_an_event_goes_only_to_those_whom_it_concerns(cast, peer, secret, run_jobs):
    create_webhook(cast.administrator, url=f"http://hooks.example:{peer.port}/authority")
    webhooks.publish("case.granted", {}, to=[cast.other_manufacturer.organisation_id])
    run_jobs()
    assert [request.path for request in peer.requests] == ["/authority"]


def test_a_failure_is_logged_and_tried_again_and_a_redirect_is_not_followed(cast, peer, secret, run_jobs):
    publish(cast)
    peer.answer = lambda request: (307, {"Location": f"{peer.url}/elsewhere"}, b"")
    with pytest.raises(NotDelivered):
        run_jobs()
    peer.answer = lambda request: (204, {}, b"")
    run_jobs()
    assert [attempt["outcome"] for attempt in WebhookDelivery.objects.get().attempts] == [
        "HTTP 307",
        "HTTP 204",
    ]
    assert {request.path for request in peer.requests} == {"/in?a=1"}


def test_a_replay_keeps_the_message_and_its_id(cast, peer, secret, run_jobs, client_as):
    publish(cast)
    run_jobs()
    client_as(cast.manufacturer).post(reverse("accounts:replay", args=[WebhookDelivery.objects.get().pk]))
    run_jobs()
    first, second = peer.requests
    assert first.headers["webhook-id"] == second.headers["webhook-id"]
    assert json.loads(first.body) == json.loads(second.body)


def test_a_name_that_leads_to_a_private_address_is_not_called(cast, peer, secret, settings, run_jobs):
    settings.ALLOWED_NETWORKS = []
    publish(cast)
    with pytest.raises(NotDelivered, match="private address"):
        run_jobs()
    assert peer.requests == []


def test_a_private_address_is_refused_when_it_is_typed(cast, peer):
    with pytest.raises(Invalid, match="private address"):
        create_webhook(cast.manufacturer, url=peer.url)


@pytest.mark.parametrize(
    "address", ["127.0.0.1", "::1", "::ffff:127.0.0.1", "10.0.0.1", "fe80::1", "224.0.0.1"]
)
def test_private_ranges_are_told_apart_without_any_connection(address):
    assert not outbound.is_allowed(address)

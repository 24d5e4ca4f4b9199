import base64
import hmac
import json
import re
import time
from urllib.parse import parse_qs, urlsplit

import jwt
import pytest
from allauth.mfa.models import Authenticator
from django.urls import reverse

from accounts import audit
from accounts.services.authority import change_settings
from accounts.services.people import reset_access

PASSWORD = "plain words in a row"


@pytest.fixture
def officer(cast):
    cast.officer.set_password(PASSWORD)
    cast.officer.save()
    return cast.officer


def sign_in(client, user, password=PASSWORD):
    return client.post(reverse("account_login"), {"login": user.email.upper(), "password": password})


def is_in(client):
    return client.get(reverse("accounts:profile")).status_code == 200


def choose_password(client, link, password):
    form_url = client.get(link).url
    client.post(form_url, {"password1": password, "password2": password})


def code_for(secret):
    """RFC 6238."""
    mac = hmac.digest(base64.b32decode(secret), int(time.time() // 30).to_bytes(8), "sha1")
    start = mac[-1] & 15
    return f"{(int.from_bytes(mac[start : start + 4]) & 0x7FFFFFFF) % 10**6:06}"


def test_a_sign_in_is_audited(client, officer):
    sign_in(client, officer)
    assert is_in(client)
    assert audit.history(officer)[0].action == "person.signed_in"


def test_guessing_locks_the_account_for_a_while(client, officer):
    for _ in range(5):
        sign_in(client, officer, "wrong")
    assert "Too many failed" in sign_in(client, officer).text
    assert not is_in(client)


def test_a_closed_account_is_told_so(client, officer):
    officer.is_active = False
    officer.save()
    assert sign_in(client, officer).url == reverse("account_inactive")


def test_a_forgotten_password_is_reset_by_mail(client, officer, run_jobs, mailoutbox):
    for email in ("nobody@demo.example", officer.email):
        assert client.post(reverse("account_reset_password"), {"email": email}).status_code == 302
    run_jobs()
    (message,) = mailoutbox
    choose_password(client, re.search(r"http\S+", message.body)[0], "other words in a row")
    sign_in(client, officer, "other words in a row")
    assert is_in(client)


@pytest.mark.parametrize("sends_mail", [True, False])
def test_a_link_by_mail_is_offered_only_where_mail_is_sent(cast, client, settings, sends_mail):
    settings.MAIL_IS_SET_UP = sends_mail
    page = client.get(reverse("account_reset_password")).text
    assert ('name="email"' in page) is sends_mail
    assert ("sends no mail" in page) is not sends_mail


def test_a_changed_password_is_told_by_mail(client, officer, run_jobs, mailoutbox):
    sign_in(client, officer)
    answers = {"oldpassword": PASSWORD, "password1": "other words here", "password2": "other words here"}
    assert (
        "Your password is changed."
        in client.post(reverse("account_change_password"), answers, follow=True).text
    )
    run_jobs()
    assert [(each.to, each.subject) for each in mailoutbox] == [
        ([officer.email], "Your password was changed")
    ]


def test_asking_for_too_many_links_gets_one_of_our_pages(client, officer):
    pages = [client.post(reverse("account_reset_password"), {"email": officer.email}) for _ in range(6)]
    assert pages[-1].status_code == 429
    assert "tried too often" in pages[-1].text


def test_a_required_second_factor_is_set_up_asked_for_and_reset(cast, client, officer):
    change_settings(cast.administrator, two_factor_required=True)
    sign_in(client, officer)
    set_up = reverse("mfa_activate_totp")
    assert client.get(reverse("accounts:profile")).url == set_up
    client.post(client.get(set_up).url, {"password": PASSWORD})
    secret = client.get(set_up).context["form"].secret
    code = code_for(secret)
    client.post(set_up, {"code": f"{code[:3]} {code[3:]}"})
    assert is_in(client)
    assert secret not in str(list(Authenticator.objects.values("data")))

    client.logout()
    assert sign_in(client, officer).url == reverse("mfa_authenticate")
    assert not is_in(client)
    client.post(reverse("mfa_authenticate"), {"code": code_for(secret)})
    assert is_in(client)

    link = reset_access(cast.administrator, officer)
    assert not is_in(client)
    choose_password(client, link, "other words in a row")
    assert sign_in(client, officer, "other words in a row").url == "/"


@pytest.mark.parametrize(
    ("email", "verified", "admitted"),
    [
        ("officer@demo.example", True, True),
        ("officer@demo.example", False, False),
        ("new@demo.example", True, False),
    ],
)
def test_openid_connect_opens_only_a_known_and_confirmed_address(
    officer, client, peer, settings, email, verified, admitted
):
    app = {
        "provider_id": "sso",
        "name": "SSO",
        "client_id": "id",
        "secret": "s",
        "settings": {"server_url": peer.url},
    }
    settings.SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [app]}}
    person = {"sub": "1", "email": email, "email_verified": verified}
    claims = {**person, "iss": peer.url, "aud": "id", "exp": int(time.time()) + 60}
    answers = {
        "/.well-known/openid-configuration": {
            "issuer": peer.url,
            "jwks_uri": f"{peer.url}/keys",
            **{f"{name}_endpoint": f"{peer.url}/{name}" for name in ("authorization", "token", "userinfo")},
        },
        "/token": {"access_token": "a", "id_token": jwt.encode(claims, "k" * 32)},
        "/userinfo": person,
    }
    peer.answer = lambda request: (
        200,
        {"Content-Type": "application/json"},
        json.dumps(answers[request.path]).encode(),
    )

    assert "Sign in with SSO" in client.get(reverse("account_login")).text
    state = parse_qs(urlsplit(client.get(reverse("openid_connect_login", args=["sso"])).url).query)["state"][
        0
    ]
    client.get(reverse("openid_connect_callback", args=["sso"]), {"code": "c", "state": state})
    assert is_in(client) is admitted
    officer.refresh_from_db()
    assert officer.check_password(PASSWORD)


def test_requests_past_the_limit_wait_but_others_do_not(cast, client, api_as, settings, monkeypatch):
    monkeypatch.setattr("accounts.middleware.time", lambda: 600_015.0)
    settings.PUBLIC_RATE_LIMIT = settings.RATE_LIMIT = 2
    busy = api_as(cast.officer)
    assert [busy.get(reverse("api:me")).status_code for _ in range(3)] == [200, 200, 429]
    assert [client.get(reverse("account_login")).status_code for _ in range(3)] == [200, 200, 429]
    assert busy.get(reverse("api:me"))["Retry-After"] == "45"
    assert api_as(cast.approver).get(reverse("api:me")).status_code == 200
    assert client.get(reverse("healthz")).status_code == 200


def test_the_page_for_signing_out_asks_first(client, officer):
    sign_in(client, officer)
    assert "<h1>Sign out</h1>" in client.get(reverse("account_logout")).text
    assert is_in(client)
    client.post(reverse("account_logout"))
    assert not is_in(client)

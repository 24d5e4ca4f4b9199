import pytest
from django.core import mail
from django.urls import reverse

from accounts import audit, files
from accounts.models import Authority, Organisation
from approvals.models import Delivery, Ruling
from approvals.services import endings
from approvals.services.deliveries import send_decision
from approvals.tasks.deliveries import deliver_decision
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import case_in, granted
from web.errors import Invalid


def partner(name, regimes, **facts):
    return Organisation.objects.create(kind="partner", name=name, address="Abroad", regimes=regimes, **facts)


def test_every_decision_goes_to_the_active_partners_that_apply_its_regime(cast):
    partner("Smoke only", ["72-306"])
    partner("Suspended", ["r83-02"], status="suspended")
    case_in(State.REFUSED, cast, name="Other")
    approval = granted(cast).approval
    after_grant.modified(cast, approval, Ruling.Kind.REVISION, bore_mm="80.1")
    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, type="Estate")
    endings.decide_ending(cast.approver, endings.propose_withdrawal(cast.officer, approval, reason="Faulty."))

    sent = Delivery.objects.order_by("id")

    assert [each.decision.outcome for each in sent] == [
        "refused",
        "granted",
        "revised",
        "extended",
        "withdrawn",
    ]
    assert {each.partner for each in sent} == {cast.partner.organisation}


def test_the_mail_carries_the_sealed_communication_once_and_is_recorded(cast, monkeypatch, client_as):
    decision = granted(cast, name="Aurora")
    delivery = decision.deliveries.get()

    def refuse(message):
        raise ConnectionRefusedError("The mail server is away.")

    with monkeypatch.context() as patch:
        patch.setattr(mail.EmailMessage, "send", refuse)
        with pytest.raises(ConnectionRefusedError):
            deliver_decision(delivery.pk)
    page = reverse("approvals:delivery", args=[delivery.pk])
    assert "The mail server is away." in client_as(cast.officer).get(page).text

    deliver_decision(delivery.pk)
    deliver_decision(delivery.pk)

    (message,) = mail.outbox
    delivery.refresh_from_db()
    assert message.to == [cast.partner.organisation.email] == [delivery.sent_to]
    assert message.message()["Subject"] == "Approval granted 020001: Example Aurora"
    assert message.attachments[0].content == files.read(
        decision.documents.get(kind="communication").issue.file
    )
    assert (delivery.failure, delivery.read_at) == ("", None)
    assert [entry.action for entry in audit.history(delivery)] == ["delivery.sent"]


def test_without_a_mail_server_nothing_counts_as_sent(cast):
    Authority.objects.update(is_demo=False)
    delivery = granted(cast).deliveries.get()

    deliver_decision(delivery.pk)

    delivery.refresh_from_db()
    assert (delivery.sent_at, mail.outbox) == (None, [])
    assert delivery.failure.startswith("No mail server is set up.")


def test_a_partner_reads_what_was_sent_and_no_more(cast, client_as, api_as):
    decision = granted(cast)
    delivery = decision.deliveries.get()
    reader, program = client_as(cast.partner), api_as(cast.partner)

    page = reader.get(reverse("approvals:delivery", args=[delivery.pk]))

    delivery.refresh_from_db()
    assert delivery.read_by == cast.partner
    assert reverse("documents:pdf", args=[decision.documents.get(kind="communication").pk]) in page.text
    assert program.get(reverse("api:deliveries"), {"progress": "unread"}).json()["results"] == []
    assert reader.get(reverse("approvals:approval", args=[decision.approval_id])).status_code == 404
    assert reader.get(reverse("approvals:case", args=[decision.application_id])).status_code == 404
    assert api_as(cast.manufacturer).get(reverse("api:delivery", args=[delivery.pk])).status_code == 404


def test_a_partner_that_joins_later_gets_an_earlier_decision_on_request(cast, api_as):
    Organisation.objects.filter(kind="partner").update(regimes=[])
    decision = granted(cast)
    address = reverse("api:decision", args=[decision.pk])
    with pytest.raises(Invalid):
        send_decision(cast.officer, decision, partner=cast.partner.organisation)
    Organisation.objects.filter(kind="partner").update(regimes=["r83-02"])
    assert api_as(cast.partner).get(address).status_code == 404

    sent = api_as(cast.officer).post(f"{address}send/", {"partner": cast.partner.organisation_id})

    assert sent.json()["number"] == "020001"
    assert api_as(cast.partner).get(address).status_code == 200

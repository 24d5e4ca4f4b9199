from celery import shared_task
from django.conf import settings
from django.core.mail import EmailMessage

import limits
from accounts import audit, files, mail
from accounts.acts import act
from accounts.selectors import authority
from approvals.documents.issuing import issue
from approvals.models import Delivery
from approvals.selectors.deliveries import addresses_of, subject_of
from web import clock
from web.pages import absolute_url
from web.templatetags.ui import day


class NoAddressError(Exception):
    pass


@shared_task(name="approvals.deliver_decision")
def deliver_decision(delivery_id: int) -> None:
    """Mails the sealed communication. Sent twice after a crash, it keeps its message id."""
    delivery = Delivery.objects.select_related("partner", "decision__version").get(pk=delivery_id)
    if delivery.sent_at:
        return
    # Without a server mail goes to a folder, which is no delivery outside the demo.
    if not (settings.MAIL_IS_SET_UP or authority().is_demo):
        _note_failure(delivery, "No mail server is set up. Send it again once there is one.")
        return
    try:
        message = _message(delivery)
        message.send()
    except (OSError, NoAddressError) as error:
        cause = str(error).replace("\0", "")[:500].rstrip(".")
        _note_failure(delivery, f"{cause}. It is tried again for about three days.")
        raise
    _record(delivery, ", ".join(message.to))


def _message(delivery: Delivery) -> EmailMessage:
    addresses = addresses_of(delivery.partner)
    if not addresses:
        raise NoAddressError("The partner has no mail address and no reader.")
    decision = delivery.decision
    body = (
        f"{authority()} gives notice of this decision of {day(decision.decided_on)} "
        f"under {limits.regime(decision.regime).title}:\n\n{subject_of(decision)}\n\n"
        "The sealed document is attached. Your authority's readers can also open it here:\n"
        f"{absolute_url('approvals:delivery', delivery.pk)}\n"
    )
    subject = mail.one_line(subject_of(decision))
    message = EmailMessage(subject, body, to=addresses, headers={"Message-ID": delivery.message_id})
    file = issue(decision.documents.earliest("id"))
    message.attach(file.name, files.read(file), "application/pdf")
    return message


def _note_failure(delivery: Delivery, failure: str) -> None:
    Delivery.objects.filter(pk=delivery.pk).update(failure=failure, updated_at=clock.now())


@act
def _record(delivery: Delivery, addresses: str) -> None:
    unsent = Delivery.objects.filter(pk=delivery.pk, message_id=delivery.message_id, sent_at=None)
    if unsent.update(sent_at=clock.now(), sent_to=addresses, failure="", updated_at=clock.now()):
        audit.record(None, "delivery.sent", delivery, f"Sent to {addresses}")

from collections.abc import Iterable
from email.utils import make_msgid
from urllib.parse import urlsplit

from django.conf import settings

from accounts import outbox
from accounts.models import User
from accounts.tasks.mail import send_mail


def send(recipients: Iterable[User | str], subject: str, body: str) -> None:
    """Plain-text mail, one to each, after the act commits. None goes to an account that is closed."""
    reached = (to for to in recipients if isinstance(to, str) or to.may_sign_in)
    addresses = {to.email if isinstance(to, User) else to for to in reached}
    domain = urlsplit(settings.PUBLIC_URL).hostname
    for address in sorted(addresses):
        outbox.enqueue(
            send_mail, to=address, subject=one_line(subject), body=body, message_id=make_msgid(domain=domain)
        )


def tell(actor: User, people: Iterable[User], subject: str, *paragraphs: str) -> None:
    """Mail about an act, without its empty paragraphs. Nobody gets mail about what they did themselves."""
    others = [person for person in people if person != actor]
    send(others, subject, "\n\n".join(filter(None, paragraphs)) + "\n")


def one_line(text: str) -> str:
    """Users' text in a header must not start another header."""
    return " ".join(text.split())

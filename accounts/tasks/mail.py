from celery import shared_task
from django.core.mail import EmailMessage


@shared_task(name="accounts.send_mail")
def send_mail(to: str, subject: str, body: str, message_id: str) -> None:
    # Sent twice after a crash, it keeps its id, by which mail programs drop the copy.
    EmailMessage(subject, body, to=[to], headers={"Message-ID": message_id}).send()

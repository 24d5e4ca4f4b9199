"""The demo serves at once, and its hundreds of documents follow."""

from datetime import timedelta

from django.utils import timezone

from accounts.models import Job
from approvals.documents.issuing import make_document
from approvals.documents.keys import current_key
from approvals.models import Document
from homologa.demo.cast import Cast

PAUSE = timedelta(seconds=5)


def spread_the_rendering(cast: Cast) -> None:
    """Certificates first, and with pauses, so that a visitor's own case never queues behind them.
    A document that someone looks at is made at once."""
    current_key()
    certificates = set(Document.objects.filter(kind=Document.Kind.COMMUNICATION).values_list("pk", flat=True))
    jobs = list(Job.objects.filter(task=make_document.name).order_by("-id"))
    jobs.sort(key=lambda job: job.arguments["document_id"] not in certificates)
    for place, job in enumerate(jobs):
        job.due_at = timezone.now() + place * PAUSE
    Job.objects.bulk_update(jobs, ["due_at"])

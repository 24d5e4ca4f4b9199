"""The tasks that drive the outbox, and the thread that stands in for a worker where there is no broker."""

import logging
import threading
from datetime import timedelta

from celery import shared_task
from django.contrib.sessions.models import Session
from django.db import close_old_connections
from django.utils import timezone

from accounts import outbox
from accounts.models import Job, Reply

log = logging.getLogger("homologa.outbox")

KEEP_DONE_JOBS = timedelta(days=30)
POLL_SECONDS = 5


@shared_task(name="accounts.run_job")
def run_job(job_id: int) -> None:
    outbox.run(job_id)


@shared_task(name="accounts.sweep")
def sweep() -> None:
    """Picks up what the broker or a worker lost, and what is due for another try."""
    for job_id in outbox.due():
        outbox.announce(job_id)
    _tidy()


def start_thread() -> None:
    threading.Thread(target=_work, name="outbox", daemon=True).start()


def _work() -> None:
    while True:
        outbox.news.clear()
        try:
            for job_id in outbox.due():
                run_job(job_id)
            _tidy()
        except Exception:
            log.exception("The outbox could not be read")
        close_old_connections()
        outbox.news.wait(POLL_SECONDS)


def _tidy() -> None:
    now = timezone.now()
    for spent in (
        Job.objects.filter(state=Job.State.DONE, due_at__lt=now - KEEP_DONE_JOBS),
        Reply.objects.filter(expires_at__lt=now),
        Session.objects.filter(expire_date__lt=now),
    ):
        if spent.exists():
            spent.delete()

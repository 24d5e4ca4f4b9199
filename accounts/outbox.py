"""Work that follows a commit. A job is a row first, so neither a crash nor a lost broker loses it."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import TYPE_CHECKING, Any

from celery import current_app
from django.conf import settings
from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone
from kombu.exceptions import OperationalError

from accounts.models import Job
from web.logs import request_id

if TYPE_CHECKING:
    from celery import Task

log = logging.getLogger("homologa.outbox")

# Seconds to wait after each failure: about three days in all. Then an administrator must look.
BACK_OFF = (5, 30, 120, 600, 1800, 3600, 7200, 14400, 28800, 43200, 86400, 86400)

news = threading.Event()


def enqueue(task: "Task", **arguments: Any) -> Job:
    """Orders a task from inside an act. It may run twice, so it must be safe to."""
    now = timezone.now()
    job = Job.objects.create(
        task=task.name, arguments=arguments, due_at=now, created_at=now, request_id=request_id.get()
    )
    transaction.on_commit(lambda: announce(job.pk))
    return job


def announce(job_id: int) -> None:
    if settings.OUTBOX_RUNNER != "broker":
        news.set()
        return
    try:
        current_app.send_task("accounts.run_job", [job_id], ignore_result=True)
    except OperationalError as error:
        log.warning("The broker is away; job %s waits for the next sweep: %s", job_id, error)


def due() -> list[int]:
    jobs = Job.objects.filter(state=Job.State.WAITING, due_at__lte=timezone.now())
    return list(jobs.order_by("due_at", "id").values_list("id", flat=True)[:500])


def run(job_id: int) -> None:
    """Runs the job unless it is done or another process has it."""
    row = Job.objects.filter(pk=job_id, state=Job.State.WAITING)
    now = timezone.now()
    if not row.filter(due_at__lte=now).update(due_at=now + _lease(), attempts=F("attempts") + 1):
        return
    job = Job.objects.get(pk=job_id)
    request_id.set(job.request_id)
    try:
        if job.attempts > len(BACK_OFF) + 1:
            raise RuntimeError("The process that ran this job died each time.")
        with _holding(job_id):
            current_app.tasks[job.task](**job.arguments)
    except Exception as error:
        log.exception("Job %s (%s) failed", job_id, job.task)
        cause = f"{type(error).__name__}: {error}"[:2000].replace("\0", "")
        if job.attempts > len(BACK_OFF):
            row.update(state=Job.State.FAILED, last_error=cause, finished_at=timezone.now())
        else:
            row.update(
                due_at=timezone.now() + timedelta(seconds=BACK_OFF[job.attempts - 1]), last_error=cause
            )
    else:
        # The arguments can hold a one-time link, and are of no more use.
        row.update(state=Job.State.DONE, arguments={}, last_error="", finished_at=timezone.now())


def _lease() -> timedelta:
    return timedelta(seconds=settings.OUTBOX_LEASE_SECONDS)


@contextmanager
def _holding(job_id: int) -> Iterator[None]:
    """Renews the lease while the job runs, so that a long job keeps it and a dead worker's soon ends."""
    finished = threading.Event()

    def renew() -> None:
        while not finished.wait(_lease().total_seconds() / 3):
            try:
                Job.objects.filter(pk=job_id).update(due_at=timezone.now() + _lease())
            finally:
                connection.close()

    keeper = threading.Thread(target=renew, daemon=True)
    keeper.start()
    try:
        yield
    finally:
        finished.set()
        keeper.join()

import socket
from datetime import timedelta

import pytest
from celery import Celery, shared_task
from django.urls import reverse
from django.utils import timezone

from accounts import mail, outbox
from accounts.acts import writing
from accounts.models import Job

calls = []


@shared_task(name="tests.note")
def note(fail):
    calls.append(fail)
    if fail:
        raise OSError("The disk is full")


@pytest.fixture(autouse=True)
def _no_calls():
    calls.clear()


def make_due():
    Job.objects.update(due_at=timezone.now() - timedelta(seconds=1))


def test_a_job_goes_with_the_act_that_failed(db):
    def stumble():
        with writing():
            outbox.enqueue(note, fail=False)
            raise RuntimeError

    with pytest.raises(RuntimeError):
        stumble()
    assert outbox.due() == []


def test_a_job_that_is_announced_twice_runs_once(db):
    job = outbox.enqueue(note, fail=False)
    outbox.run(job.pk)
    outbox.run(job.pk)
    assert calls == [False]


def test_a_failing_job_waits_longer_each_time_and_is_then_given_up(cast, client_as):
    job = outbox.enqueue(note, fail=True)
    waits = []
    while outbox.due():
        outbox.run(job.pk)
        job.refresh_from_db()
        waits.append(job.due_at - timezone.now())
        assert outbox.due() == []
        make_due()
    assert (job.state, job.last_error) == ("failed", "OSError: The disk is full")
    assert waits[0] < waits[3] < waits[8]

    page = client_as(cast.administrator)
    assert "The disk is full" in page.get(reverse("accounts:jobs")).text
    assert page.get(reverse("readyz")).json()["status"] == "degraded"
    page.post(reverse("accounts:retry-job", args=[job.pk]))
    assert outbox.due() == [job.pk]


def test_a_job_whose_worker_died_runs_again_when_its_lease_ends(db):
    job = outbox.enqueue(note, fail=False)
    Job.objects.update(attempts=1, due_at=timezone.now() + timedelta(seconds=30))
    outbox.run(job.pk)
    assert calls == []
    make_due()
    outbox.run(job.pk)
    assert calls == [False]


def test_an_act_succeeds_while_the_broker_is_away(
    db, settings, monkeypatch, django_capture_on_commit_callbacks
):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        away = Celery(broker=f"redis://127.0.0.1:{deaf.getsockname()[1]}", set_as_current=False, fixups=[])
        away.conf.update(task_publish_retry=False, broker_transport_options={"max_retries": 0})
        monkeypatch.setattr(outbox, "current_app", away)
        settings.OUTBOX_RUNNER = "broker"
        with django_capture_on_commit_callbacks(execute=True):
            job = outbox.enqueue(note, fail=False)
    assert outbox.due() == [job.pk]


def test_a_line_break_in_a_subject_starts_no_header(db, run_jobs, mailoutbox):
    mail.send(["to@firm.example"], "Type X\r\nBcc: other@firm.example", "Body")
    run_jobs()
    assert mailoutbox[0].message()["Bcc"] is None
    assert mailoutbox[0].subject == "Type X Bcc: other@firm.example"

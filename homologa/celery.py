"""The Celery app. The outbox, not the broker, remembers what is to be done and retries it."""

from celery import Celery

from homologa.commands import use_settings

use_settings()

app = Celery("homologa")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.update(
    task_ignore_result=True,
    task_publish_retry=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options={"socket_connect_timeout": 1, "max_retries": 0},
    worker_prefetch_multiplier=1,
    worker_hijack_root_logger=False,
    beat_schedule={"sweep": {"task": "accounts.sweep", "schedule": 15, "options": {"expires": 15}}},
)
app.autodiscover_tasks()
app.set_default()

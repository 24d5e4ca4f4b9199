"""The Celery app. The outbox, not the broker, remembers what is to be done and retries it."""

from typing import Any

from celery import Celery, signals
from celery.beat import Scheduler

from homologa.commands import use_settings
from homologa.environment import data_dir

use_settings()

HEARTBEAT = "beat-heartbeat"


class WatchedScheduler(Scheduler):
    """Keeps no schedule on disk, and touches a file that a health check can watch."""

    def tick(self, *args: Any, **kwargs: Any) -> Any:
        (data_dir() / HEARTBEAT).touch()
        return super().tick(*args, **kwargs)


@signals.setup_logging.connect
def _keep_our_logging(**_: Any) -> None:
    """A receiver, even an idle one, tells Celery to leave Django's JSON logging as it is."""


app = Celery("homologa")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.update(
    task_ignore_result=True,
    task_publish_retry=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options={"socket_connect_timeout": 1, "max_retries": 0},
    worker_prefetch_multiplier=1,
    beat_scheduler="homologa.celery:WatchedScheduler",
    beat_schedule={"sweep": {"task": "accounts.sweep", "schedule": 15, "options": {"expires": 15}}},
)
app.autodiscover_tasks()
app.set_default()

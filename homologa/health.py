"""Checks for whatever watches the server."""

import logging
from collections.abc import Callable

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.core.files.storage import FileSystemStorage, default_storage
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe
from redis import Redis

from accounts.selectors.operations import stuck_jobs
from homologa.environment import folder_fault

log = logging.getLogger("homologa.health")


@login_not_required
@require_safe
def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


@login_not_required
@require_safe
def ready(request: HttpRequest) -> JsonResponse:
    """503 without the database or the files. Without the broker, or with stuck jobs, it still serves."""
    stuck = _attempt(lambda: stuck_jobs().count())
    parts = {
        "database": stuck is not None,
        "files": bool(_attempt(_files_can_be_stored)),
    }
    serving = all(parts.values())
    if settings.REDIS_URL:
        parts["broker"] = _attempt(_ping_broker) is not None
    status = "down" if not serving else "ok" if all(parts.values()) and not stuck else "degraded"
    return JsonResponse({"status": status, **parts, "stuck_jobs": stuck}, status=200 if serving else 503)


def _files_can_be_stored() -> bool:
    default_storage.exists("probe")
    if not isinstance(default_storage, FileSystemStorage):
        return True
    # A folder that is gone or read-only answers that question like any other.
    return settings.DATA_DIR.is_dir() and not folder_fault(settings.DATA_DIR)


def _ping_broker() -> object:
    with Redis.from_url(settings.REDIS_URL, socket_connect_timeout=1, socket_timeout=1) as broker:
        return broker.ping()


def _attempt(probe: Callable[[], object]) -> object:
    try:
        return probe()
    except Exception as error:
        log.warning("A readiness probe failed: %s", error)
        return None

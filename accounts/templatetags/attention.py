from typing import Any
from urllib.parse import urlsplit

from django import template
from django.conf import settings

from accounts.models import Role, User
from accounts.selectors.attention import first_steps, registrations
from accounts.selectors.operations import stuck_jobs

register = template.Library()


@register.simple_tag
def installation_status(user: User) -> dict[str, Any]:
    if not user.has(Role.ADMINISTRATOR):
        return {}
    steps = first_steps()
    return {
        "steps": [] if all(step.done for step in steps) else steps,
        "registrations": registrations(),
        "stuck_jobs": stuck_jobs().count(),
    }


@register.inclusion_tag("accounts/_local_address.html", takes_context=True)
def local_address_warning(context: template.Context) -> dict[str, Any]:
    """An issued document keeps its QR code for ever, so the address must be right before the first one."""
    is_local = urlsplit(settings.PUBLIC_URL).hostname in ("127.0.0.1", "localhost", "::1")
    return {"address": settings.PUBLIC_URL if is_local and not context["authority"].is_demo else ""}

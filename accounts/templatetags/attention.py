from typing import Any

from django import template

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

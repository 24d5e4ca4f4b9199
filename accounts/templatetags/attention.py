from typing import Any

from django import template

from accounts.selectors.attention import first_steps, registrations
from accounts.selectors.operations import stuck_jobs

register = template.Library()


@register.simple_tag
def installation_status() -> dict[str, Any]:
    steps = first_steps()
    return {
        "steps": [] if all(step.done for step in steps) else steps,
        "registrations": registrations(),
        "stuck_jobs": stuck_jobs().count(),
    }

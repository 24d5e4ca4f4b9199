"""How a case's state, its due date and a verdict look wherever they are shown."""

from django import template
from django.template.defaultfilters import pluralize
from django.utils.safestring import SafeString

from approvals.models import Application
from approvals.workflow import State
from web.templatetags.ui import badge

register = template.Library()

TONES: dict[str, str] = {
    State.DRAFT: "neutral",
    State.QUERIED: "warn",
    State.GRANTED: "good",
    State.REFUSED: "bad",
    State.WITHDRAWN: "neutral",
}

TO_DO: dict[str, str] = {
    State.DRAFT: "Finish and submit",
    State.SUBMITTED: "Check and accept",
    State.TESTING: "Test and sign",
    State.QUERIED: "Answer",
    State.REVIEW: "Review and recommend",
    State.RECOMMENDED: "Decide",
}


@register.filter
def to_do(application: Application) -> str:
    needs_ruling = application.is_modification and application.state == State.SUBMITTED
    return "Rule on the modification" if needs_ruling else TO_DO[application.state]


@register.simple_tag
def state_badge(application: Application) -> SafeString:
    return badge(application.get_state_display(), TONES.get(application.state, "info"))


@register.simple_tag
def time_left(application: Application) -> str:
    days = application.days_left
    if days is None:
        return ""
    if application.clock_is_stopped:
        return "Clock stopped"
    if days < 0:
        return badge(f"{-days} day{pluralize(-days)} overdue", "bad")
    return f"{days} day{pluralize(days)} left" if days else badge("Due today", "warn")

from typing import Any

from django import template

from approvals.models import Version
from approvals.selectors import versions
from limits.terms import POLLUTANTS

register = template.Library()


@register.filter
def pollutant(key: str) -> str:
    return POLLUTANTS[key]


@register.inclusion_tag("approvals/versions/_differences.html")
def differences(before: Version | None, after: Version) -> dict[str, Any]:
    """What changed between two versions. Without `before`, against the one that `after` replaced."""
    return {"differences": versions.differences(before, after)}

from typing import Any

from django import template

from approvals.models import Version
from approvals.selectors import versions

register = template.Library()


@register.inclusion_tag("approvals/versions/_differences.html")
def differences(before: Version | None, after: Version) -> dict[str, Any]:
    """What changed between two versions. Without `before`, against the one that `after` replaced."""
    return {"differences": versions.differences(before, after)}

from typing import Any

from django import template
from django.db.models import Model

from accounts.acts import caller
from accounts.models import Role
from approvals.documents import keys
from approvals.documents.selectors import documents_of as readable_documents

register = template.Library()


@register.inclusion_tag("documents/_list.html", takes_context=True)
def documents_of(context: template.Context, *records: Model | None) -> dict[str, Any]:
    """The downloads of decisions, test reports, versions and production checks, for a flush card."""
    documents = readable_documents(caller(context["request"]), *filter(None, records))
    return {"documents": documents.select_related("decision")}


@register.simple_tag(takes_context=True)
def seal_trouble(context: template.Context) -> str:
    """What keeps the key from sealing, now or soon, for those who can change it."""
    return keys.trouble() if caller(context["request"]).has(Role.ADMINISTRATOR) else ""

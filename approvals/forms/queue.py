"""The filters of the work queue."""

from typing import Any

from django import forms
from django.db.models import F, Q

import limits
from accounts.models import User
from approvals.models import Application
from approvals.selectors import queues
from approvals.selectors.acts import case_officers
from approvals.selectors.applications import applications
from approvals.workflow import AUTHORITY, CLOSED, State
from web.forms import Form

VIEWS = {"open": "Open", "mine": "Waiting for you", "overdue": "Overdue", "closed": "Closed", "all": "All"}
NOBODY = "nobody"
ORDERS = {
    "due": ("Due soonest", [F("due_on").asc(nulls_last=True), F("id").asc()]),
    "waiting": ("Waiting longest", [F("waiting_since").asc(), F("id").asc()]),
    "newest": ("Newest", [F("id").desc()]),
}


def choice(label: str, blank: str, choices: Any) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, required=False, choices=[("", blank), *choices])


class QueueForm(Form):
    view = forms.ChoiceField(required=False, choices=VIEWS.items(), widget=forms.HiddenInput)
    search = forms.CharField(
        label="Search",
        required=False,
        max_length=200,
        widget=forms.SearchInput({"placeholder": "Case, vehicle or number"}),
    )
    state = choice("State", "Any", State.choices)
    kind = choice("Kind", "Any", Application.Kind.choices)

    def __init__(self, *args: Any, user: User, **options: Any) -> None:
        super().__init__(*args, **options)
        self.user = user
        self.fields["regime"] = choice("Regime", "Any", limits.short_titles().items())
        if user.has(*AUTHORITY):
            officers = [(officer.pk, officer.name) for officer in case_officers()]
            self.fields["officer"] = choice("Case officer", "Anyone", [(NOBODY, "Not assigned"), *officers])
        self.fields["order"] = choice(
            "Sort by", "Default", [(key, order[0]) for key, order in ORDERS.items()]
        )

    @property
    def shown(self) -> str:
        """A search, or a closed state, is not held to the open cases unless a tab says so."""
        wide = self.cleaned_data.get("search") or self.cleaned_data.get("state") in CLOSED
        return self.cleaned_data.get("view") or ("all" if wide else "open")

    def cases(self) -> queues.Cases:
        if not self.is_valid():
            return Application.objects.none()
        values = self.cleaned_data
        cases = queues.search(applications(self.user), values["search"]).filter(self._in_view())
        cases = cases.filter(**{name: values[name] for name in ("state", "kind", "regime") if values[name]})
        if officer := values.get("officer"):
            cases = cases.filter(officer=None if officer == NOBODY else officer)
        usual = {"closed": "newest", "all": "newest", "mine": "waiting"}.get(self.shown, "due")
        return cases.order_by(*ORDERS[values["order"] or usual][1])

    def _in_view(self) -> Q:
        return {
            "open": Q(closed_at=None),
            "mine": Q(closed_at=None) & queues.waiting_for_me(self.user),
            "overdue": queues.overdue(),
            "closed": Q(closed_at__isnull=False),
            "all": Q(),
        }[self.shown]

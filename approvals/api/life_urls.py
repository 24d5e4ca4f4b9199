"""The endpoints of an approval's life after the grant."""

from approvals.api import (
    approvals,
    corrective_actions,
    deliveries,
    modifications,
    overview,
    production,
    register,
)

urlpatterns = [
    route
    for subject in (register, approvals, modifications, production, corrective_actions, deliveries, overview)
    for route in subject.urlpatterns
]

"""Who issues a document, who signs it, and whom it concerns."""

from datetime import date, datetime
from typing import Any

from django.utils import timezone

import limits
from accounts.models import User
from accounts.selectors import authority
from approvals.models import Version
from reports import snapshots
from reports.snapshots import Party, Signatory


def letterhead(regime: str, day: date, issuer: str = "") -> dict[str, Any]:
    """`issuer` is the distinguishing number or prefix under which an approval was granted."""
    settings = authority()
    return {
        "authority": snapshots.Authority(
            name=settings.organisation.name,
            address=settings.organisation.address,
            place=settings.place,
            distinguishing_number=issuer or str(settings.distinguishing_number or settings.national_prefix),
        ),
        "regime_title": limits.regime(regime).title,
        "date": day,
    }


def signatory(deciding: User) -> Signatory:
    settings = authority()
    return Signatory(name=settings.signatory_name or deciding.name, title=settings.signatory_title)


def manufacturer(version: Version) -> Party:
    return Party(name=version.answers["manufacturer_name"], address=version.answers["manufacturer_address"])


def representative(version: Version) -> Party | None:
    name = version.answers.get("representative_name")
    return Party(name=name, address=version.answers.get("representative_address", "")) if name else None


def vehicle_name(version: Version) -> str:
    return f"{version.answers['make']} {version.answers['type']}"


def day_of(moment: datetime | None) -> date:
    if moment is None:
        raise ValueError("A record gets its document only once it is signed or concluded.")
    return timezone.localdate(moment)

"""The demo's organisations and people. The firms are invented, and people are named after their roles."""

from dataclasses import dataclass
from datetime import date

import limits
from accounts.models import Authority, Designation, Mandate, Organisation, Role, User

Kind = Organisation.Kind


@dataclass(frozen=True)
class Cast:
    administrator: User
    officer: User
    approver: User
    engineer: User
    other_engineer: User
    manufacturer: User
    other_manufacturer: User
    representative: User
    partner: User


def create_cast() -> Cast:
    regimes = [regime.id for regime in limits.regimes()]
    authority = _organisation(Kind.AUTHORITY, "Demo Vehicle Authority", "1 Ministry Road\nExampleton")
    Authority.objects.create(
        pk=1,
        organisation=authority,
        distinguishing_number=99,
        place="Exampleton",
        signatory_title="Head of Type Approval",
        open_regimes=regimes,
        is_demo=True,
    )
    maker = _organisation(Kind.MANUFACTURER, "Example Motors Ltd", "12 Foundry Lane\nExampleton")
    other_maker = _organisation(Kind.MANUFACTURER, "Specimen Vehicle Works", "80 Harbour Street\nPort Sample")
    agent = _organisation(Kind.REPRESENTATIVE, "Sample Import Agency", "5 Customs Quay\nExampleton")
    laboratory = _organisation(
        Kind.TECHNICAL_SERVICE, "Example Emissions Laboratory", "3 Test Track Way\nExampleton"
    )
    other_laboratory = _organisation(
        Kind.TECHNICAL_SERVICE, "Specimen Test Centre", "41 Airfield Road\nPort Sample"
    )
    partner = _organisation(
        Kind.PARTNER, "Demo Partner Authority", "7 Border Avenue\nNeighbourville", regimes
    )
    Mandate.objects.create(manufacturer=other_maker, representative=agent)
    Designation.objects.bulk_create(
        Designation(technical_service=service, regime=regime, first_day=date(1975, 1, 1))
        for service in (laboratory, other_laboratory)
        for regime in regimes
    )
    return Cast(
        administrator=_person("administrator", authority, Role.ADMINISTRATOR),
        officer=_person("officer", authority, Role.OFFICER),
        approver=_person("approver", authority, Role.APPROVER),
        engineer=_person("engineer", laboratory, Role.ENGINEER, Role.MANAGER),
        other_engineer=_person("other_engineer", other_laboratory, Role.ENGINEER, Role.MANAGER),
        manufacturer=_person("manufacturer", maker, Role.MANUFACTURER, Role.MANAGER),
        other_manufacturer=_person("other_manufacturer", other_maker, Role.MANUFACTURER, Role.MANAGER),
        representative=_person("representative", agent, Role.MANUFACTURER, Role.MANAGER),
        partner=_person("partner", partner, Role.PARTNER, Role.MANAGER),
    )


def email_of(account: str) -> str:
    return f"{account.replace('_', '-')}@demo.example"


def _organisation(
    kind: Organisation.Kind, name: str, address: str, regimes: list[str] | None = None
) -> Organisation:
    email = f"office@{name.lower().replace(' ', '-')}.example"
    return Organisation.objects.create(
        kind=kind, name=name, address=address, email=email, regimes=regimes or []
    )


def _person(account: str, organisation: Organisation, *roles: Role) -> User:
    name = f"Demo {account.replace('_', ' ').title()}"
    user = User(email=email_of(account), name=name, organisation=organisation, roles=list(roles))
    user.set_unusable_password()
    user.save()
    return user

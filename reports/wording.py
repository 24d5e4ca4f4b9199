"""Dates and addresses as documents show them."""

import datetime

from reports.snapshots import Party

# Documents are in English whatever the machine's locale.
MONTHS = "January February March April May June July August September October November December"


def day(date: datetime.date) -> str:
    return f"{date.day} {MONTHS.split()[date.month - 1]} {date.year}"


def name_and_address(party: Party) -> str:
    return f"{party.name}\n{party.address}".strip()

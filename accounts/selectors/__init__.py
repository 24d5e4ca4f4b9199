from accounts.selectors.parties import (
    active_organisations,
    authority,
    designated,
    find_authority,
    manufacturers_of,
    people_with,
    representative_of,
)

__all__ = [
    "active_organisations",
    "authority",
    "designated",
    "find_authority",
    "manufacturers_of",
    "people_with",
    "representative_of",
]

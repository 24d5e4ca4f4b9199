"""What the check of a file can find, and the words for it."""

import datetime
from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    ORIGINAL = "original"
    ALTERED = "altered"
    OTHER_KEY = "other_key"
    NOT_ISSUED = "not_issued"  # only the register can tell
    UNSEALED = "unsealed"
    UNREADABLE = "unreadable"


WORDS = {
    Status.ORIGINAL: ("An original", "The authority sealed this file, and nothing in it has changed since."),
    Status.ALTERED: (
        "An altered copy",
        "This file was changed after it was sealed. Do not rely on it: ask for the original.",
    ),
    Status.OTHER_KEY: (
        "Sealed with another key",
        "This file is unchanged since it was sealed, but the key is not this authority's.",
    ),
    Status.NOT_ISSUED: (
        "Not a file that was issued",
        "This file bears the authority's seal, but its register issued no such file. Ask the authority.",
    ),
    Status.UNSEALED: (
        "Not sealed",
        "This PDF has no seal. It may be a draft, a scan, a copy printed to PDF, or a broken download.",
    ),
    Status.UNREADABLE: ("Not a PDF", "This file is not a PDF. Choose the document as you received it."),
}


@dataclass(frozen=True)
class Seal:
    holder: str  # as the certificate claims; only a known fingerprint proves it
    fingerprint: str
    timestamp: datetime.datetime | None


@dataclass(frozen=True)
class Check:
    status: Status
    seal: Seal | None = None

    @property
    def is_original(self) -> bool:
        return self.status == Status.ORIGINAL

    @property
    def heading(self) -> str:
        return WORDS[self.status][0]

    @property
    def message(self) -> str:
        return WORDS[self.status][1]

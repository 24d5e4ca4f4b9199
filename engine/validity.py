"""The conditions under which a run or a test counts."""

from decimal import Decimal
from typing import Any

from engine.assessment import CONDITIONS_NOT_RECORDED, Assessment
from engine.dossier import describe
from engine.dossier.runs import Record
from engine.numbers import brief, settled
from limits import Provision
from limits.terms import in_sentence, listing


def exclusions(record: Record) -> list[str]:
    """The reasons from outside the readings, as sentences."""
    if not record.exclusions:
        return []
    kinds = describe("tests.type_1.runs.exclusions.kind").choices
    return [f"{kinds[each.kind]}: {each.reason.strip().rstrip('.')}." for each in record.exclusions]


class Validity:
    """Collects what breaks the conditions, and what could not be checked."""

    def __init__(self, assessment: Assessment, record: Record, path: str) -> None:
        self.assessment = assessment
        self.path = path
        self.reasons = exclusions(record)
        self.broken: Provision | None = None
        self._unchecked: list[Provision] = []

    def check(self, law: Provision | None, value: Decimal | None) -> None:
        if law is not None:
            self._between(law, value, law.values.get("at_least"), law.values.get("at_most"))

    def check_recorded(self, laws: list[Provision], conditions: Any) -> None:
        """Each of these provisions names its `reading` among the recorded conditions."""
        if conditions is None:
            self._unchecked += laws
            return
        for law in laws:
            value = getattr(conditions, law["reading"])
            low, high = law.values.get("at_least"), law.values.get("at_most")
            if "at_least_without_oil_temperature" in law.values and conditions.oil_temperature_c is None:
                low = law["at_least_without_oil_temperature"]
            if spread := law.values.get("from_soak_temperature_k"):
                room = conditions.soak_temperature_c
                value, low, high = (
                    (None, None, None) if room is None else (value, room - spread, room + spread)
                )
            self._between(law, value, low, high)

    def breaks(self, law: Provision, reason: str) -> None:
        self.reasons.append(reason)
        self.broken = self.broken or law

    def close(self) -> list[str]:
        """Warns of what was not recorded, and hands back the reasons why this does not count."""
        if self._unchecked and not self.reasons:
            names = listing([in_sentence(law.title) for law in dict.fromkeys(self._unchecked)])
            message = f"Not recorded, and so not checked: {names}."
            self.assessment.warn(CONDITIONS_NOT_RECORDED, message, self.path, self._unchecked[0])
        return self.reasons

    def _between(
        self, law: Provision, value: Decimal | None, low: Decimal | None, high: Decimal | None
    ) -> None:
        if value is None:
            self._unchecked.append(law)
            return
        self.assessment.rely_on(law, self.path)
        if low is not None and settled(value) < low:
            self.breaks(
                law,
                f"{law.title}: {brief(value, low)} {law.unit}, where at least {low} {law.unit} is needed.",
            )
        elif high is not None and settled(value) > high:
            self.breaks(
                law,
                f"{law.title}: {brief(value, high)} {law.unit}, where at most {high} {law.unit} is allowed.",
            )

from dataclasses import dataclass, field
from typing import Any

from measurements.models import TestReport


@dataclass(frozen=True)
class Assessment:
    """A case as the engine judges it on one day."""

    dossier: dict[str, Any]
    result: dict[str, Any] | None  # none where the engine refuses the dossier
    reports: list[TestReport] = field(default_factory=list)  # the signed ones, on which the result rests
    obstacles: list[str] = field(default_factory=list)  # what bars a grant whatever the verdict

    @property
    def verdict(self) -> str:
        return str(self.result["verdict"]) if self.result else "incomplete"

    @property
    def allows_grant(self) -> bool:
        return self.verdict == "pass" and not self.obstacles

    @property
    def against_grant(self) -> list[str]:
        """Every reason, in words, why the case cannot be granted."""
        verdict = [self.result["summary"]] if self.result and self.verdict != "pass" else []
        return verdict + self.obstacles

    @property
    def required_tests(self) -> list[dict[str, Any]]:
        return [self.of_test(name) for name in self.result["required_tests"]] if self.result else []

    @property
    def failures(self) -> list[str]:
        """The reasons for a refusal, each with its paragraph."""
        findings = self._findings("blocks") if self.verdict == "fail" else []
        return [f"{finding['message']} ({finding['source']})" for finding in findings]

    @property
    def warnings(self) -> list[str]:
        """What does not bar a grant, and should be known to whoever decides."""
        messages = dict.fromkeys(finding["message"] for finding in self._findings("warns"))
        return [message for message in messages if message not in self.obstacles]

    @property
    def may_extend_to_ten(self) -> bool:
        return bool(self.of_test("type_1").get("may_extend_to_ten"))

    def of_test(self, name: str) -> dict[str, Any]:
        return dict(self.result["tests"].get(name, {})) if self.result else {}

    def _findings(self, severity: str) -> list[dict[str, str]]:
        findings = self.result["findings"] if self.result else []
        return [finding for finding in findings if finding["severity"] == severity]

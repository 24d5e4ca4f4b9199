"""What a document says, frozen as plain JSON at the moment of the act.

A stored snapshot must open for ever. A later release may add a field with a default; anything else needs
a new `format` and a reader for the old one.
"""

import datetime
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, TypeAdapter

Json = dict[str, Any]
Outcome = Literal["granted", "extended", "refused", "withdrawn", "discontinued"]

OUTCOMES = {
    "granted": "Approval granted",
    "extended": "Approval extended",
    "refused": "Approval refused",
    "withdrawn": "Approval withdrawn",
    "discontinued": "Production definitely discontinued",
}


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Party(Frozen):
    name: str
    address: str = ""


class Authority(Party):
    distinguishing_number: str = ""  # "4" for the Netherlands, or a national prefix such as "GH"
    place: str = ""


class Signatory(Frozen):
    name: str
    title: str = ""


class Evaluation(Frozen):
    dossier: Json
    result: Json


class ReportReference(Frozen):
    """A signed test report, as a certificate names it."""

    number: str
    date: datetime.date
    technical_service: Party
    submitted_on: datetime.date | None = None
    dynamometer_setting_method: str = ""
    absorbed_power: str = ""
    sampling_system: str = ""
    performance_check: str = ""


class IndexEntry(Frozen):
    """One paper of the information package."""

    title: str
    date: datetime.date
    item: str = ""
    fact: str = ""  # the information document's question that a drawing answers
    filename: str = ""
    sha256: str = ""


class Issued(Frozen):
    format: Literal[1] = 1
    authority: Authority
    regime_title: str
    date: datetime.date
    verification_url: str = ""

    @property
    def heading(self) -> tuple[str, str]:
        """What kind of document it is, and its number. Every page bears both."""
        raise NotImplementedError

    @property
    def title(self) -> str:
        return " ".join(self.heading)


class Communication(Issued):
    """A decision: the communication or certificate that the regime prescribes."""

    kind: Literal["communication"] = "communication"
    form: str  # a data file in reports/certificate/forms
    base_act: str = ""  # of an EC certificate: "Directive 72/306/EEC"
    amending_act: str = ""
    outcome: Outcome
    number: str = ""  # empty where an application is refused
    letter: str = ""  # R83's approval A, B or C
    extension: int = 0
    reference: str = ""
    reason: str = ""
    remarks: str = ""
    signatory: Signatory
    decided_by_one_person: bool = False
    manufacturer: Party
    representative: Party | None = None
    particulars: Json  # the information document's answers, by the names that it gives them
    evaluation: Evaluation | None = None
    earlier_tests: list[Evaluation] = []  # the issues on whose tests an extension relies, oldest first
    other_basis: str = ""  # the provision, where the approval rests on tests under other rules
    reports: list[ReportReference] = []
    index: list[IndexEntry] = []

    @property
    def heading(self) -> tuple[str, str]:
        if self.outcome == "refused" and self.number:
            return "Modification refused:", f"{self.reference}, of No. {self.number}"
        number = f"No. {with_extension(self.number, self.extension)}" if self.number else ""
        return f"{OUTCOMES[self.outcome]}:", number or f"Application {self.reference}"


class Answer(Frozen):
    """A line of an information document. A heading has no text."""

    number: str
    label: str
    text: str | None
    drawings: list[str] = []


class AnswerSection(Frozen):
    title: str
    source: str
    answers: list[Answer]


class InformationDocument(Issued):
    kind: Literal["information_document"] = "information_document"
    source: str
    reference: str
    version: int
    vehicle_name: str
    manufacturer: Party
    submitted_by: str
    sections: list[AnswerSection]

    @property
    def heading(self) -> tuple[str, str]:
        return "Information document", f"{self.reference}, version {self.version}"


class PackageIndex(Issued):
    kind: Literal["package_index"] = "package_index"
    number: str
    extension: int = 0
    revision: int = 0
    reason: str = ""
    vehicle_name: str
    manufacturer: Party
    signatory: Signatory
    entries: list[IndexEntry]

    @property
    def heading(self) -> tuple[str, str]:
        revision = f", revision {self.revision}" if self.revision else ""
        return "Index to the information package", with_extension(self.number, self.extension) + revision


class Fact(Frozen):
    label: str
    value: str


class Readings(Frozen):
    """Values that belong together, such as those of one bag."""

    title: str
    values: list[Fact]


class Record(Frozen):
    """What the laboratory recorded of one run, test or sampled vehicle."""

    title: str
    tested_on: datetime.date | None
    vin: str
    facts: list[Fact]
    readings: list[Readings]
    deviations: list[str]
    speed_trace: list[Json] | None = None  # for reports.charts.speed_trace


class Tested(Issued):
    technical_service: Party
    manufacturer: Party
    vehicle_name: str
    signatory: Signatory
    facts: list[Fact]
    vehicle: list[Readings]
    records: list[Record]
    remarks: str
    evaluation: Evaluation


class TestReport(Tested):
    kind: Literal["test_report"] = "test_report"
    number: str

    @property
    def heading(self) -> tuple[str, str]:
        return "Test report", self.number


class ProductionReport(Tested):
    kind: Literal["production_report"] = "production_report"
    reference: str

    @property
    def heading(self) -> tuple[str, str]:
        return "Production-check report", self.reference


Snapshot = Communication | InformationDocument | PackageIndex | TestReport | ProductionReport
_STORED: TypeAdapter[Snapshot] = TypeAdapter(Snapshot)


def thaw(stored: Json) -> Snapshot:
    return _STORED.validate_python(stored)


def with_extension(number: str, extension: int) -> str:
    # An EC number already ends in its extension.
    return f"{number}, extension {extension}" if extension and "*" not in number else number

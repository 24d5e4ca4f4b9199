"""What a document says, frozen as plain JSON at the moment of the act.

A stored snapshot must open for ever. A later release may add a field with a default; anything else needs
a new `format` and a reader for the old one.
"""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

Json = dict[str, Any]
Outcome = Literal["granted", "extended", "refused", "withdrawn", "discontinued"]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Party(Frozen):
    name: str
    address: str = ""


class Authority(Party):
    distinguishing_number: str = ""  # "4" for the Netherlands, or a national prefix such as "GH"
    place: str = ""
    logo: str = ""  # a data: address of a PNG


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
    sampling_system: str = ""
    performance_check: str = ""


class IndexEntry(Frozen):
    """One paper of the information package."""

    title: str
    date: datetime.date
    item: str = ""
    filename: str = ""
    sha256: str = ""


class Issued(Frozen):
    format: Literal[1] = 1
    authority: Authority
    regime_title: str
    date: datetime.date
    verification_url: str = ""


class Communication(Issued):
    """A decision: the communication or certificate that the regime prescribes."""

    kind: Literal["communication"] = "communication"
    form: str  # a data file in reports/certificate/forms
    base_act: str = ""  # of an EC certificate: "72/306/EEC"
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
    tested_type: Evaluation | None = None  # the grant whose tests an extension relies on
    other_basis: str = ""  # the provision, where the approval rests on tests under other rules
    reports: list[ReportReference] = []
    index: list[IndexEntry] = []


class Answer(Frozen):
    """A line of an information document. A heading has no value."""

    number: str
    label: str
    value: str | None = None
    files: list[str] = []


class InformationDocument(Issued):
    kind: Literal["information_document"] = "information_document"
    title: str
    source: str
    reference: str
    version: int
    manufacturer: Party
    submitted_by: str
    answers: list[Answer]


class PackageIndex(Issued):
    kind: Literal["package_index"] = "package_index"
    number: str
    extension: int = 0
    revision: int = 0
    reason: str = ""
    vehicle_name: str
    manufacturer: Party
    entries: list[IndexEntry]


class Fact(Frozen):
    label: str
    value: str


class RunRecord(Frozen):
    """What the laboratory recorded of a run beside its readings."""

    title: str
    facts: list[Fact] = []
    deviations: list[str] = []
    charts: list[str] = []  # SVG drawn by reports.charts


class TestReport(Issued):
    kind: Literal["test_report"] = "test_report"
    number: str
    replaces: str = ""
    technical_service: Party
    manufacturer: Party
    vehicle_name: str
    signatory: Signatory
    facts: list[Fact] = []
    runs: list[RunRecord] = []
    remarks: str = ""
    evaluation: Evaluation


class ProductionReport(Issued):
    kind: Literal["production_report"] = "production_report"
    reference: str
    number: str
    manufacturer: Party
    vehicle_name: str
    signatory: Signatory
    facts: list[Fact] = []
    vehicles: list[RunRecord] = []
    charts: list[str] = []  # SVG drawn by reports.charts
    remarks: str = ""
    evaluation: Evaluation


Snapshot = Communication | InformationDocument | PackageIndex | TestReport | ProductionReport
_STORED: TypeAdapter[Snapshot] = TypeAdapter(Annotated[Snapshot, Field(discriminator="kind")])


def thaw(stored: Json) -> Snapshot:
    return _STORED.validate_python(stored)

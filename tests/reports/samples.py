"""Snapshots of decisions, made without a database."""

import datetime

import engine
import limits
from homologa.demo.readings import passing_tests
from limits import information
from reports.snapshots import (
    Authority,
    Communication,
    Evaluation,
    IndexEntry,
    Party,
    ReportReference,
    Signatory,
)

DAY = datetime.date(2026, 3, 2)
NUMBERS = {
    "r83-01": "012439",
    "r83-02": "022439",
    "70-220-1977": "e4*70/220*77/102*0003*00",
    "70-220-1978": "e4*70/220*78/665*0003*00",
    "70-220-euro3": "e4*70/220*2003/76A*0003*00",
    "70-220-euro4": "e4*70/220*2003/76B*0003*00",
    "72-306": "e4*72/306*2005/21*0003*00",
}
AUTHORITY = Authority(
    name="Example Vehicle Authority",
    address="1 Registry Square\nExampleton",
    place="Exampleton",
    distinguishing_number="4",
)
REPORT = ReportReference(
    number="TR-2026-0007",
    date=datetime.date(2026, 2, 20),
    technical_service=Party(name="Example Laboratory", address="9 Test Track Lane"),
    submitted_on=datetime.date(2026, 2, 9),
    dynamometer_setting_method="Coast-down",
    sampling_system="cfv",
    performance_check="Starts cold and hot",
)


def communication(regime, *, tests=None, answers=None, **changes):
    """The grant of the sample car. `tests` replace passing ones, and `answers` the sample's."""
    given = information.sample_answers(regime, **{"make": "Specimen", "type": "SP-16"} | (answers or {}))
    values = information.read_answers(information.document(regime), given).values
    dossier = information.dossier_from(regime, values) | {"date": str(changes.get("date", DAY))}
    route = dossier.get("tests", {}).get("type_1", {})
    dossier["tests"] = passing_tests(dossier) | (tests or {})
    dossier["tests"].get("type_1", {}).update(route)
    result, law = engine.evaluate(dossier), limits.regime(regime)
    fields = {
        "authority": AUTHORITY,
        "regime_title": law.title,
        "date": DAY,
        "verification_url": "https://approvals.example/verify/k7m2xq9tb4hw6ezr/",
        "form": law.form,
        "base_act": law.act,
        "amending_act": law.amended_by,
        "outcome": "granted",
        "number": NUMBERS[regime],
        "letter": result["approval"] or "",
        "reference": "2026-0042",
        "signatory": Signatory(name="The Approver", title="Head of Type Approval"),
        "manufacturer": Party(name="Specimen Motors", address="5 Works Road\nSampleton"),
        "representative": Party(name="Example Agents", address="7 Harbour Street"),
        "particulars": values,
        "evaluation": Evaluation(dossier=dossier, result=result),
        "reports": [REPORT],
        "index": [
            IndexEntry(
                title="Information document 2026-0042, version 1", date=DAY, filename="information.pdf"
            ),
            IndexEntry(
                title="Drawings",
                item="1.2.1.5",
                date=DAY,
                filename="drawings/01-piston.svg",
                sha256="ab" * 32,
            ),
        ],
    }
    return Communication(**fields | changes)

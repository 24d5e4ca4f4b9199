"""Applications about the sample car, for the demo and for tests."""

from typing import Any

from django.core.files.base import ContentFile

from accounts.models import User
from approvals.models import Application, Draft, Version
from approvals.services.drafts import attach_drawing, save_answers
from approvals.services.starting import start_application
from approvals.services.versions import submit
from homologa.demo.cast import Cast
from limits import information

PISTON = b"""<svg xmlns="http://www.w3.org/2000/svg"
viewBox="0 0 210 160" font-family="sans-serif" font-size="7">
<g fill="none" stroke="#000"><path d="M60 130V30l20-12h50l20 12v100M64 120V58h22q19 16 38 0h22v62z"/>
<path d="M64 70h82M64 76h82M64 82h82"/><circle cx="105" cy="101" r="9"/></g>
<text x="105" y="148" text-anchor="middle">Combustion chamber and piston (invented)</text></svg>"""
# The organisation supplies these.
ADDRESSES = ("manufacturer_name", "manufacturer_address")


def draft(user: User, regime: str, *, make: str = "Example", name: str = "EX-1", **given: Any) -> Application:
    """A complete draft. `given` takes the keys of a dossier's vehicle, and any other facts."""
    given = {"make": make, "type": name, "commercial_description": f"{make} {name}"} | given
    answers = information.sample_answers(regime, **given)
    own = {fact: answer for fact, answer in answers.items() if fact in given or fact not in ADDRESSES}
    application = start_application(user, regime, own)
    attach_drawing(user, application, "combustion_chamber", ContentFile(PISTON, "combustion-chamber.svg"))
    return application


def submitted(user: User, regime: str, **given: Any) -> Application:
    application = draft(user, regime, **given)
    submit(user, application)
    application.refresh_from_db()
    return application


def change(user: User, application: Application, **answers: Any) -> Version:
    """Edits the draft of a queried case or of a modification, and submits it."""
    save_answers(user, application, answers, base=Draft.objects.get(application=application).revision)
    version = submit(user, application)
    application.refresh_from_db()
    return version


def add_drafts(cast: Cast) -> None:
    """A draft that is ready, its copy under another regime, and one that a representative has begun."""
    diesel = draft(
        cast.manufacturer, "r83-02", name="Meridian TD", fuel="diesel", supercharger="exhaust_driven"
    )
    start_application(cast.manufacturer, "72-306", {}, copy_of=diesel)
    begun = {
        "make": "Specimen",
        "type": "Courier",
        "category": "N1",
        "fuel": "lpg",
        "unladen_mass_kg": "1480",
    }
    start_application(cast.representative, "70-220-euro4", begun)

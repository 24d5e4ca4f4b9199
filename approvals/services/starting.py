"""Starting an application: empty, from an earlier one, or with answers already given."""

from accounts.acts import act, require
from accounts.models import Organisation, Role, User
from accounts.selectors import authority, manufacturers_of, representative_of
from approvals.models import Application, Draft, DraftDrawing, Version
from approvals.selectors.versions import Drawings
from approvals.services.applications import create_application
from approvals.services.drafts import check_storable, storable
from approvals.services.vehicle_types import find_or_add_type
from limits import information
from limits.information import Answers
from limits.information.facts import facts
from limits.information.values import BadAnswer, is_blank, read_value
from web.errors import Problems


@act
def start_application(
    actor: User,
    regime: str,
    answers: Answers,
    *,
    manufacturer: Organisation | None = None,
    copy_of: Application | None = None,
) -> Application:
    """The make and type among the answers name the vehicle type, which is added if it is new."""
    require(actor, Role.MANUFACTURER)
    problems = Problems()
    maker = _manufacturer(actor, manufacturer or (copy_of.manufacturer if copy_of else None), problems)
    if copy_of and maker and copy_of.manufacturer != maker:
        problems.add("copy_of", "Only an application of the same manufacturer can be copied.")
    if regime in authority().open_regimes:
        check_storable(information.document(regime), answers, problems)
    else:
        problems.add("regime", _closed())
    copied, drawings = _copy(copy_of) if copy_of else ({}, [])
    answers = copied | storable(answers)
    names = [_name(fact, answers, problems) for fact in ("make", "type")]
    problems.refuse_if_any()
    assert maker is not None
    application = create_application(actor, find_or_add_type(actor, maker, *names), regime)
    _create_draft(actor, application, _addresses(maker) | answers, drawings)
    return application


@act
def open_draft(actor: User, application: Application, *, approved_version: Version) -> Draft:
    """The draft of a modification, which starts from what was approved. The caller checks the role."""
    return _create_draft(
        actor, application, approved_version.answers, approved_version.drawings.all(), approved_version
    )


def _create_draft(
    actor: User,
    application: Application,
    answers: Answers,
    drawings: Drawings,
    approved: Version | None = None,
) -> Draft:
    items = information.document(application.regime).items
    asked = {name for name, item in items.items() if item.fact.is_asked}
    kept = storable({name: answer for name, answer in answers.items() if name in asked})
    draft = Draft.objects.create(
        application=application,
        answers={name: answer for name, answer in kept.items() if not is_blank(answer)},
        approved_version=approved,
        updated_by=actor,
    )
    DraftDrawing.objects.bulk_create(
        DraftDrawing(draft=draft, fact=drawing.fact, attachment_id=drawing.attachment_id)
        for drawing in drawings
        if drawing.fact in asked
    )
    return draft


def _manufacturer(actor: User, named: Organisation | None, problems: Problems) -> Organisation | None:
    possible = list(manufacturers_of(actor))
    if named in possible or (named is None and len(possible) == 1):
        return named or possible[0]
    if not possible:
        problems.add("manufacturer", "No manufacturer has appointed your organisation as its representative.")
    else:
        problems.add("manufacturer", "Choose one of the manufacturers for which you may apply.")
    return None


def _closed() -> str:
    regimes = ", ".join(authority().open_regimes) or "none at present"
    return f"The authority takes no applications under this regime. Those that are open: {regimes}."


def _copy(source: Application) -> tuple[Answers, Drawings]:
    """What was last submitted, or else the draft, without what belongs to that one application."""
    record = source.versions.last() or source.draft
    own = {name for name, fact in facts().items() if not fact.copied}
    defaults = information.read_answers(information.document(source.regime), record.answers).values
    answers = {name: answer for name, answer in (defaults | record.answers).items() if name not in own}
    return answers, list(record.drawings.exclude(fact__in=own))


def _name(fact: str, answers: Answers, problems: Problems) -> str:
    try:
        if not is_blank(answers.get(fact)):
            return str(read_value(facts()[fact], answers[fact]))
        problems.add(f"answers.{fact}", f"Give the {facts()[fact].label.lower()}.")
    except BadAnswer as error:
        problems.add(f"answers.{fact}", str(error))
    return ""


def _addresses(manufacturer: Organisation) -> Answers:
    answers = {"manufacturer_name": manufacturer.name, "manufacturer_address": manufacturer.address}
    if representative := representative_of(manufacturer):
        answers |= {
            "representative_name": representative.name,
            "representative_address": representative.address,
        }
    return answers

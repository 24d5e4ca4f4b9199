from accounts import audit
from accounts.acts import act
from accounts.models import User
from approvals.documents.ordering import order_information_document
from approvals.models import Application, Draft, Drawing, Version
from approvals.selectors.drafts import Review
from approvals.services.applications import submit_version
from approvals.services.moves import begin
from approvals.services.vehicle_types import correct_name
from approvals.workflow import Act
from web.errors import Conflict, Invalid


@act
def submit(actor: User, application: Application, *, revision: int | None = None) -> Version:
    """Freezes the draft as the next version. `revision` is that of the draft as it was checked."""
    application = begin(actor, application, Act.EDIT)
    review = Review(Draft.objects.get(application=application))
    _check(application, review, revision)
    values = review.reading.values
    version = Version.objects.create(
        application=application,
        number=application.versions.count() + 1,
        previous=review.previous,
        answers=values,
        dossier=review.dossier,
        listing=review.listing,
        submitted_by=actor,
    )
    drawings = [
        Drawing.objects.create(version=version, fact=drawing.fact, attachment=drawing.attachment)
        for drawing in review.drawings
    ]
    files = [drawing.attachment for drawing in drawings]
    summary = f"Froze version {version.number} of {application.reference}"
    audit.record(actor, "version.frozen", version, summary, seals=[version, *drawings, *files])
    correct_name(actor, application.vehicle_type, values["make"], values["type"])
    submit_version(actor, application, version)
    order_information_document(version)
    return version


def _check(application: Application, review: Review, revision: int | None) -> None:
    draft = review.draft
    if revision is not None and revision != draft.revision:
        raise Conflict(
            f"{draft.updated_by} changed the draft after you checked it. Check it again.", "revision"
        )
    if review.problems:
        raise Invalid({"path": problem.path, "message": problem.worded} for problem in review.problems)
    if application.version and not review.changes:
        raise Conflict(f"Nothing has changed since version {application.version.number}.")

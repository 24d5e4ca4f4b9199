"""Setting up the authority, and changing its settings."""

import io
import re
from collections.abc import Sequence
from typing import Any

from django.core.files.base import File
from django.utils.crypto import constant_time_compare, salted_hmac

import limits
from accounts import audit, files
from accounts.acts import act, require
from accounts.models import Authority, Organisation, Role, User
from accounts.selectors import authority, find_authority
from accounts.services.changes import apply, in_rulebook_order
from accounts.services.people import create_person
from web.errors import Conflict, Invalid

MAX_LOGO_BYTES = 2**20
MAX_LOGO_PIXELS = 3000


def setup_key() -> str:
    """The secret of the one-time link. Only who can read the server's output or its key knows it."""
    return salted_hmac("accounts.setup", "first administrator", algorithm="sha256").hexdigest()[:32]


def setup_is_open(key: str) -> bool:
    return constant_time_compare(key, setup_key()) and find_authority() is None


@act
def set_up(
    key: str,
    *,
    authority_name: str,
    address: str,
    place: str,
    distinguishing_number: int | None,
    national_prefix: str,
    name: str,
    email: str,
    password: str,
    other_roles: Sequence[str] = (),
) -> User:
    if not setup_is_open(key):
        raise Conflict("This installation has already been set up.")
    check_numbering(distinguishing_number, national_prefix)
    organisation = Organisation.objects.create(
        kind=Organisation.Kind.AUTHORITY, name=authority_name, address=address
    )
    settings = Authority.objects.create(
        pk=1,
        organisation=organisation,
        place=place,
        distinguishing_number=distinguishing_number,
        national_prefix=national_prefix,
        open_regimes=[regime.id for regime in limits.regimes()],
    )
    user = create_person(
        organisation, email=email, name=name, roles=[Role.ADMINISTRATOR, *other_roles], password=password
    )
    audit.record(user, "authority.set_up", settings, f"Set up {organisation}", details={"roles": user.roles})
    return user


@act
def change_settings(actor: User, **values: Any) -> Authority:
    require(actor, Role.ADMINISTRATOR)
    settings = authority()
    if "open_regimes" in values:
        values["open_regimes"] = in_rulebook_order(values["open_regimes"])
    changes = apply(settings, values)
    check_numbering(settings.distinguishing_number, settings.national_prefix)
    if changes:
        named = ", ".join(name.replace("_", " ") for name in changes)
        audit.record(actor, "authority.changed", settings, f"Changed the settings: {named}", details=changes)
    return settings


@act
def change_logo(actor: User, upload: File | None) -> Authority:
    """`None` takes the logo away. Documents already issued keep theirs."""
    require(actor, Role.ADMINISTRATOR)
    settings = authority()
    settings.logo = None
    if upload is not None:
        content = files.read_upload(upload, kinds=files.IMAGES, path="logo")
        _check_picture(content)
        settings.logo = files.store(upload.name or "", content, added_by=actor)
    settings.save()
    audit.record(
        actor, "authority.logo_changed", settings, "Changed the logo" if upload else "Removed the logo"
    )
    return settings


def check_numbering(distinguishing_number: int | None, national_prefix: str) -> None:
    if distinguishing_number is None and not national_prefix:
        raise Invalid("Give a distinguishing number, or else a national prefix.", "distinguishing_number")
    if distinguishing_number is not None and national_prefix:
        raise Invalid(
            "Give a distinguishing number or a national prefix, and not both.", "distinguishing_number"
        )
    if national_prefix and not re.fullmatch(r"[A-Z]{2,4}", national_prefix):
        raise Invalid("Use two to four capital letters, such as GH.", "national_prefix")


def _check_picture(content: bytes) -> None:
    """A logo that cannot be drawn would hold up every document."""
    from PIL import Image

    too_large = f"A logo may be up to 1 MB and {MAX_LOGO_PIXELS} pixels on a side."
    if len(content) > MAX_LOGO_BYTES:
        raise Invalid(too_large, "logo")
    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as picture:
            if max(picture.size) > MAX_LOGO_PIXELS:
                raise Invalid(too_large, "logo")
            picture.load()
        # WeasyPrint makes Pillow load cut-off files throughout the process, so look for the end too.
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as picture:
            picture.verify()
            if picture.format == "JPEG" and b"\xff\xd9" not in content:
                raise ValueError("The end-of-image marker is missing.")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise Invalid("The picture is damaged and cannot be read.", "logo") from error

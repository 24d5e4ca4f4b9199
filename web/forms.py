"""Forms whose fields show their unit, take a decimal comma and keep what was typed."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.db.models import QuerySet
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest

from web.errors import Conflict, Invalid, Refusal

GROUPED_BY_SPACES = re.compile(r"[-+]?\d{1,3}(\s\d{3})+([.,]\d+)?")
NUMBER = re.compile(r"[-+]?([0-9]{1,15}([.,][0-9]{0,30})?|[.,][0-9]{1,30})([eE][-+]?[0-9]{1,2})?")
THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


class Renderer(TemplatesSetting):
    form_template_name = "web/fields.html"
    field_template_name = "web/field.html"


class Form(forms.Form):
    use_required_attribute = False

    @classmethod
    def of(cls, request: HttpRequest, **options: Any) -> Any:
        """The form, bound if the request posts it."""
        if request.method == "POST":
            return cls(request.POST, request.FILES, **options)
        return cls(**options)

    def set_choices(self, name: str, choices: Iterable[tuple[str, Any]]) -> None:
        cast(forms.ChoiceField, self.fields[name]).choices = list(choices)

    def set_queryset(self, name: str, records: QuerySet[Any]) -> None:
        cast(forms.ModelChoiceField, self.fields[name]).queryset = records

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """Shows a service's refusal on the form instead of an error page."""
        try:
            yield
        except (Invalid, Conflict) as refusal:
            self.add_refusal(refusal)

    def add_refusal(self, refusal: Refusal) -> None:
        for error in refusal.errors:
            self.add_error(self.field_for(error["path"]), error["message"])

    def field_for(self, path: str) -> str | None:
        """The field beside which an error at this path stands."""
        return path if path in self.fields else None


def mark_needed(field: forms.Field, needed: bool = True) -> None:
    """Shows the field without "(optional)", although the form itself lets it stay empty."""
    field.needed = needed  # type: ignore[attr-defined]


def read_number(text: str, *, large: bool = False) -> Decimal:
    """A number as people type it. Where it may be `large`, `1,234` could mean two things and is refused."""
    text = text.strip().replace("\N{MINUS SIGN}", "-")
    if GROUPED_BY_SPACES.fullmatch(text):
        text = "".join(text.split())
    elif large and THOUSANDS_OR_DECIMALS.fullmatch(text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise ValueError(f"“{text}” can be read in two ways. Enter {whole} or {decimal}.")
    if not NUMBER.fullmatch(text):
        raise ValueError("Enter a number, such as 12.5 or 12,5, with no unit or thousands separator.")
    return Decimal(text.replace(",", "."))


class NumberField(forms.DecimalField):
    """Pass `large` where the value can reach a thousand: a mass in kg, a volume in litres."""

    def __init__(self, *, unit: str = "", large: bool = False, **options: Any) -> None:
        self.unit = unit
        self.large = large
        # A text box, because a browser drops what it cannot read from a number box.
        options.setdefault("widget", forms.TextInput({"inputmode": "decimal", "class": "number"}))
        super().__init__(**options)

    def to_python(self, value: Any) -> Any:
        if value is None or not str(value).strip():
            return None
        try:
            return read_number(str(value), large=self.large)
        except ValueError as error:
            raise forms.ValidationError(str(error), code="invalid") from error


class DayField(forms.DateField):
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    input_formats = ["%Y-%m-%d"]
    default_error_messages = {"invalid": "Enter a day, such as 2026-03-27."}


class LongTextField(forms.CharField):
    def __init__(self, *, rows: int = 4, max_length: int = 10_000, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": rows}), max_length=max_length, **options)

    def to_python(self, value: Any) -> str:
        # Browsers send CRLF, programs LF; the same text must compare as the same.
        return str(super().to_python(value)).replace("\r\n", "\n")

"""Uploading a table, saying how to read it, and confirming it."""

from typing import Any

from django import forms
from django.conf import settings

import limits
from accounts.files import TABLES
from limits.cycles import cycles
from limits.terms import CHOICES
from measurements.files.decoding import ENCODINGS, in_words
from measurements.files.fields import NO_COLUMN
from measurements.files.problems import Question
from measurements.models import FileImport
from measurements.selectors.imports import Destination
from measurements.services.imports import needs_reason
from measurements.services.understanding import filled_entry
from measurements.services.uploads import TYPED_IN
from web.forms import DayField, Form, LongTextField, mark_needed

UNIT_SOURCES = {"heading": "as the heading says", "cells": "as the cells say", "assumed": "assumed"}


def _regimes() -> list[tuple[str, str]]:
    return [
        ("", "Choose a regime"),
        *((regime.id, regime.title) for regime in limits.regimes() if cycles(regime)),
    ]


class UploadForm(Form):
    file = forms.FileField(
        label="File",
        help_text=f"CSV, TSV, TXT, XLSX, XLS or ODS, up to {settings.MAX_UPLOAD_BYTES // 2**20} MB.",
        widget=forms.FileInput({"accept": ",".join(f".{kind}" for kind in TABLES)}),
        error_messages={"required": "Choose a file."},
    )


class ReadingsForm(UploadForm):
    to = forms.ChoiceField(label="What does the file hold?", help_text=TYPED_IN, widget=forms.RadioSelect)
    field_order = ["to"]

    def __init__(self, *args: Any, destinations: list[Destination], **options: Any) -> None:
        super().__init__(*args, **options)
        self.set_choices("to", [(each.key, each.title) for each in destinations])


class RecordingForm(UploadForm):
    bag = forms.IntegerField(label="Number of the bag that was recorded", min_value=1, initial=1)


class TraceForm(UploadForm):
    regime = forms.ChoiceField(label="Regime", choices=_regimes)
    cycle = forms.ChoiceField(label="Cycle", choices=CHOICES["cycle"], initial="nedc")
    automatic = forms.BooleanField(label="Automatic gearbox or CVT", required=False)


class ListForm(UploadForm):
    regime = forms.ChoiceField(label="Screen against", choices=_regimes)
    category = forms.ChoiceField(label="Category, where the list gives none", choices=CHOICES["category"])
    fuel = forms.ChoiceField(
        label="Fuel, where the list gives none",
        choices={"": "The list gives it", **CHOICES["fuel"]},
        required=False,
    )
    day = DayField(label="Limits as of", help_text="Today, if left empty.", required=False)


class AnswersForm(Form):
    """Each choice starts at what the reader found, which stays open to its doubts."""

    def __init__(self, *args: Any, upload: FileImport, **options: Any) -> None:
        super().__init__(*args, **options)
        self.understood, self.given = upload.understood, upload.answers
        self.asked = {(problem["question"], problem["field"]) for problem in self.understood["problems"]}
        questions = {question for question, _ in self.asked}
        sheets = self.understood["sheets"]
        if len(sheets) > 1 or Question.SHEET in questions:
            self._choice("sheet", "Sheet", "Choose a sheet", self._sheets(), self.understood["sheet"])
        if self.understood["columns"]:
            found = self.understood["decimal_mark"].capitalize()
            marks = {"point": "Point: 1,234.5", "comma": "Comma: 1.234,5"}
            self._choice("decimal_mark", "Decimal mark", self._found("decimal_mark", found), marks)
        if self.understood["encoding"] or Question.ENCODING in questions:
            found = self._found("encoding", in_words(self.understood["encoding"]))
            self._choice("encoding", "Encoding", found, {name: in_words(name) for name in ENCODINGS})
        if Question.SKIP_EMPTY in questions or self.given.get("skip_empty"):
            label = "Leave out the rows that lack a value"
            self.fields["skip_empty"] = forms.BooleanField(
                label=label, required=False, initial=self.given.get("skip_empty")
            )
        self.general = list(self.fields)
        self.mapping = [
            self._mapped(field) for field in self.understood["fields"] if self.understood["columns"]
        ]

    def answers(self) -> dict[str, Any]:
        """Another sheet has other columns, so nothing else that was said holds for it."""
        values = {name: value for name, value in self.cleaned_data.items() if value}
        if values.get("sheet", self.understood["sheet"]) != self.understood["sheet"]:
            return {"sheet": values["sheet"]}
        return {
            **{name: values[name] for name in self.general if name in values},
            **{
                group: {
                    name.partition("-")[2]: value
                    for name, value in values.items()
                    if name.startswith(f"{group}-")
                }
                for group in ("columns", "units")
            },
        }

    def mapping_in_use(self) -> list[dict[str, Any]]:
        return [row for row in self.mapping if row["column"] or row["asked"] or row["required"]]

    def mapping_unused(self) -> list[dict[str, Any]]:
        used = self.mapping_in_use()
        return [row for row in self.mapping if row not in used]

    def asks_for_columns(self) -> bool:
        return (Question.COLUMN, "") in self.asked

    def general_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.general]

    def _sheets(self) -> dict[str, str]:
        """Those that the reader asks about come first."""
        problems = (each for each in self.understood["problems"] if each["question"] == Question.SHEET)
        likely = [name for problem in problems for name in problem["choices"]]
        rest = [name for name in self.understood["sheets"] if name not in likely]
        return {name: name for name in likely} | {
            name: f"{name} (no such table found)" if likely else name for name in rest
        }

    def first_rows(self) -> list[tuple[str, ...]]:
        """The file as it stands, for someone who must point out a column."""
        if not any(question == Question.COLUMN for question, _ in self.asked):
            return []
        return list(
            zip(*(column.get("first_cells", ()) for column in self.understood["columns"]), strict=True)
        )

    def _found(self, name: str, found: str) -> str:
        return f"As found: {found}" if found and not self.given.get(name) else "Find out from the file"

    def _choice(
        self, name: str, label: str, default: str, choices: dict[str, str], initial: str = ""
    ) -> forms.BoundField:
        initial = initial or self.given.get(name, "")
        self.fields[name] = forms.ChoiceField(
            label=label, choices={"": default, **choices}, required=False, initial=initial
        )
        mark_needed(self.fields[name])
        return self[name]

    def _mapped(self, field: dict[str, Any]) -> dict[str, Any]:
        key, label = field["key"], field["label"]
        columns = {
            column[
                "letter"
            ]: f"{column['letter']}: {(column['heading'] or ', '.join(column['examples']))[:45]}"
            for column in self.understood["columns"]
        }
        noun = "Row" if self.understood.get("sideways") else "Column"
        said = key in self.given.get("columns", {})
        found = "Find it by its heading" if said else columns.get(field["column"], "Not found")
        choices = {NO_COLUMN: "Not in this file", **columns}
        initial = (field["column"] or NO_COLUMN) if said else ""
        row = {
            **field,
            "column_field": self._choice(f"columns-{key}", f"{noun} of {label}", found, choices, initial),
        }
        if field["units"]:
            source = UNIT_SOURCES.get(field["unit_from"])
            found = f"{field['unit']}, {source}" if source else "As the file says"
            initial = field["unit"] if field["unit_from"] == "answer" else ""
            if (Question.UNIT, key) in self.asked:
                found, initial = "Choose the unit", ""
            units = {unit: unit for unit in field["units"]}
            row["unit_field"] = self._choice(f"units-{key}", f"Unit of {label}", found, units, initial)
        examples = (
            column["examples"] for column in self.understood["columns"] if column["letter"] == field["column"]
        )
        asked = bool({(Question.COLUMN, key), (Question.UNIT, key)} & self.asked)
        return {**row, "examples": next(examples, []), "asked": asked}


class ConfirmForm(Form):
    """Asks only for what the file does not say."""

    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, upload: FileImport, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["revision"] = upload.revision
        entries = upload.outcome.get("entries", [])
        filled = filled_entry(upload)
        if any(not entry["tested_on"] for entry in entries) and not (filled and filled.tested_on):
            self._ask("tested_on", DayField(label="Day of the test", required=False))
        in_production = upload.report is not None and upload.report.purpose == "production"
        if in_production and any(not entry["vin"] for entry in entries) and not (filled and filled.vin):
            self._ask("vin", forms.CharField(label="VIN", max_length=60, required=False))
        if needs_reason(upload):
            self._ask(
                "reason",
                LongTextField(
                    label="Why does this file replace what the report holds?", rows=2, required=False
                ),
            )
        elif entries:
            self.fields["unfinished"] = forms.BooleanField(
                label="Keep it unfinished",
                help_text="To add what the file lacks, such as the conditions. It is judged once finished.",
                required=False,
                initial=any(entry["faults"] for entry in entries),
            )

    def _ask(self, name: str, field: forms.Field) -> None:
        mark_needed(field)
        self.fields[name] = field


class ReasonsForm(Form):
    trace_id = forms.IntegerField(widget=forms.HiddenInput)
    remarks = LongTextField(
        label="Remarks", help_text="What the driver reported.", rows=2, max_length=1000, required=False
    )

    def __init__(self, *args: Any, check: dict[str, Any], reasons: dict[str, str], **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["trace_id"] = check["id"]
        for deviation in check["deviations"]:
            if lawful := {reason: reasons[reason] for reason in deviation["lawful_reasons"]}:
                self.fields[f"reasons.{deviation['number']}"] = forms.ChoiceField(
                    label=f"Reason for deviation {deviation['number']}",
                    choices={**lawful, "": "No lawful reason"},
                    widget=forms.RadioSelect,
                    required=False,
                    initial=deviation["reason_code"],
                )

    def reasons(self) -> dict[int, str]:
        return {int(name.partition(".")[2]): self.cleaned_data[name] for name in self.fields if "." in name}

"""A provision: figures of law, with their source, their standing and the condition under which they hold."""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from limits.conditions import Condition, Facts, MissingFactsError
from limits.reading import RulebookError
from limits.terms import CHOICES, label, unit_of

STANDINGS = {
    "printed": "Stands in the act's text",
    "read": "The text is misprinted, garbled or silent, and is read as stated",
    "parallel": "Taken from a sister act with the same rule",
    "unconfirmed": "No legal text was seen for it",
}
BANDS = "by_reference_mass_kg"
_KEYS = {
    "title",
    "source",
    "act",
    "amended_by",
    "unit",
    "standing",
    "reason",
    "when",
    "values",
    "rows",
    BANDS,
}


@dataclass(frozen=True, eq=False)
class Provision:
    key: str
    case: str  # which of the key's cases this is; empty if it has one only
    title: str
    act: str
    amended_by: str
    paragraph: str
    unit: str = ""
    standing: str = "printed"
    reason: str = ""
    when: Condition | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    rows: tuple[Mapping[str, Any], ...] = ()
    bounds: tuple[Decimal, ...] | None = None  # where the rows are mass bands, their upper bounds
    carried_over: bool = False  # unchanged from a regime that this one amends

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @cached_property
    def source(self) -> str:
        # A series is a version of its regulation; a directive is amended by another.
        amendment = f"amended by {self.amended_by}" if "/" in self.amended_by else self.amended_by
        if self.carried_over and "series" in amendment:
            amendment = f"since the {amendment}"
        return f"{self.act} ({amendment}), {self.paragraph}" if amendment else f"{self.act}, {self.paragraph}"

    @cached_property
    def anchor(self) -> str:
        """Its place on the regime's page of the rulebook."""
        return f"{self.key}-{self.case}".strip("-").replace("_", "-")

    def holds(self, facts: Facts) -> bool:
        return self.when is None or self.when.holds(facts)

    def answer(self, facts: Facts) -> bool | None:
        """Whether it holds, or None if that depends on a fact that is missing."""
        try:
            return self.holds(facts)
        except MissingFactsError:
            return None

    def figures(self, reference_mass_kg: Decimal) -> Mapping[str, Any]:
        """Its values, or the row of the mass band. A band includes its upper bound."""
        if self.bounds is None:
            return self.values
        return self.rows[bisect_left(self.bounds, reference_mass_kg)]

    def as_json(self) -> dict[str, Any]:
        """All that a page needs to show it, in words."""
        columns = list(dict.fromkeys(name for row in self.rows for name in row))
        table = [[_cell(name, row.get(name)) for name in columns] for row in self.rows]
        headings = [label(name) for name in columns]
        if self.bounds is not None:
            headings.insert(0, "Reference mass (kg)")
            table = [[band, *row] for band, row in zip(_bands(self.bounds), table, strict=True)]
        plain = ("key", "case", "anchor", "title", "source", "act", "amended_by", "paragraph", "unit")
        return {
            **{name: getattr(self, name) for name in (*plain, "standing", "reason")},
            "condition": str(self.when or ""),
            "dates": self._dates(),
            "values": [
                {"key": name, "label": label(name), "value": _cell(name, value)}
                for name, value in self.values.items()
                if name != "reading"  # it names a key of the dossier; the title says the same in words
            ],
            "columns": headings,
            "rows": table,
        }

    def _dates(self) -> list[dict[str, str]]:
        return [
            {"of": name, "bound": kind, "date": day.isoformat()}
            for name, wanted in (self.when.mentions() if self.when else ())
            if name.endswith("date")
            for kind, day in wanted.items()
        ]


def read_provision(
    key: str, data: Mapping[str, Any], case: str = "", carried_over: bool = False
) -> Provision:
    """Builds a provision from its entry in a data file, which must name `title`, `act` and `source`."""
    name = f"{key}.{case}".strip(".")
    standing = data.get("standing", "printed")
    if unknown := data.keys() - _KEYS:
        raise RulebookError(f"{name}: unknown keys {sorted(unknown)}")
    if not all(isinstance(data.get(each), str) for each in ("title", "act", "source")):
        raise RulebookError(f"{name}: needs a title, an act and a source, each as text")
    if standing not in STANDINGS or (standing != "printed" and not data.get("reason")):
        raise RulebookError(
            f"{name}: the standing is one of {list(STANDINGS)}; all but printed need a reason"
        )
    rows = data.get(BANDS) or data.get("rows", ())
    try:
        when = Condition(data["when"]) if data.get("when") else None
        bounds = _upper_bounds(rows) if BANDS in data else None
    except RulebookError as error:
        raise RulebookError(f"{name}: {error}") from error
    return Provision(
        key=key,
        case=case,
        title=data["title"],
        act=data["act"],
        amended_by=data.get("amended_by") or "",
        paragraph=data["source"],
        unit=data.get("unit") or unit_of(data.get("values", {}).get("reading", "")),
        standing=standing,
        reason=data.get("reason") or "",
        when=when,
        values=data.get("values", {}),
        rows=tuple({name: value for name, value in row.items() if name != "up_to"} for row in rows),
        bounds=bounds,
        carried_over=carried_over,
    )


def _upper_bounds(rows: list[dict[str, Any]]) -> tuple[Decimal, ...]:
    if not rows or "up_to" in rows[-1]:
        raise RulebookError("a gap: the last mass band must have no upper bound")
    bounds = [row["up_to"] for row in rows if "up_to" in row]
    if len(bounds) < len(rows) - 1 or bounds != sorted(set(bounds)):
        raise RulebookError("an overlap: each mass band must end above the one before")
    if any(row.keys() - {"up_to"} != rows[-1].keys() for row in rows):
        raise RulebookError("a gap: every mass band must have the same columns")
    return tuple(bounds)


def _bands(bounds: tuple[Decimal, ...]) -> list[str]:
    lower = ["", *(f"above {bound:,}" for bound in bounds)]
    upper = [*(f"up to {bound:,}" for bound in bounds), ""]
    return [", ".join(filter(None, pair)).capitalize() or "Any" for pair in zip(lower, upper, strict=True)]


def _cell(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list):
        return ", ".join(_cell(name, each) for each in value)
    if isinstance(value, str):
        choices = (
            {**CHOICES["filler_inlet"], **CHOICES["cold_start_device"]}
            if name == "accepted"
            else CHOICES.get(name, {})
        )
        return choices.get(value) or (label(value) if value.isidentifier() else value)
    return "" if value is None else str(value)

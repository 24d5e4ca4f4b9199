"""Finding a table's header, and what each heading says."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from measurements.files import units
from measurements.files.fields import Field, Kind
from measurements.files.numbers import clock_seconds, is_missing, is_number, written
from measurements.files.sheets import Cell, Row, cell_at, letter, text_of

# The header is looked for in this many rows with content.
SEARCHED_ROWS = 300
LONGEST_HEADING = 150
BRACKETS = re.compile(r"[\[({<]([^\[({<\])}>]*)[\])}>]")
CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z0-9])(?=[A-Z][a-z]{2})")
UNKNOWN_UNIT = re.compile(r"\[([^\W\d]\w*)\]$")
# A raised figure points to a footnote, except in m³, m⁻¹ and the common misprint CO².
FOOTNOTE_FIGURE = re.compile(r"(?<![m⁻-])(?<!ft|FT)(?<!\bM)(?!(?<=[Cc][Oo])²)[¹²³⁴-⁹]+")
UNIT_WORD = re.compile(r"[^\W\d]+[23]?/\w+")

# How well a heading fits a field. For a speed: "Speed [rpm]", "OBD [mph]", "OBD speed", "Speed",
# "Dyno speed, rear", "Dyno speed".
OTHER_UNIT, ITS_UNIT, MENTIONS, NAMES, PREFERRED, PREFERRED_ALONE = range(1, 7)


@dataclass(frozen=True)
class Text:
    """A header cell, taken apart into its words and what may be its unit."""

    words: str
    units: tuple[str, ...]


@lru_cache(maxsize=4096)
def parse(cell: str) -> Text:
    text = unicodedata.normalize("NFKC", FOOTNOTE_FIGURE.sub("", cell[:LONGEST_HEADING]).replace("º", "°"))
    found: list[str] = []

    def take_units(bracket: re.Match[str]) -> str:
        inner = bracket[1].strip()
        is_unit = units.spelling(inner) in units.KNOWN or ("/" in inner and not is_missing(inner))
        if not is_unit:
            return f" {inner} "
        found.extend(re.split(" or ", inner, flags=re.IGNORECASE))
        return " "

    text = BRACKETS.sub(take_units, text)
    words = _words(text)
    if not found:
        found = UNIT_WORD.findall(text)
        found = [unit for unit in found if units.spelling(unit) in units.KNOWN]
        # The longest ending that is a unit: "g per km" and not "km".
        for start in range(max(len(words) - 3, 0), len(words)):
            if units.spelling(ending := " ".join(words[start:])) in units.KNOWN:
                return Text(" ".join(words[:start]).removesuffix(" in"), tuple(found or [ending]))
        found = found or UNKNOWN_UNIT.findall(cell[:LONGEST_HEADING])
    return Text(" ".join(words), tuple(found))


def _words(text: str) -> list[str]:
    spaced = unicodedata.normalize("NFKD", CAMEL_CASE.sub(" ", text)).casefold()
    return re.findall(r"[^\W_]+|%", "".join(char for char in spaced if not unicodedata.combining(char)))


@dataclass(frozen=True)
class Heading:
    """The header cells of one column: its name and the rows below it, and the group heading above."""

    column: int
    names: tuple[str, ...] = ()
    group: str = ""
    # The cell right above, where a name may begin: "Fuel" over "Type".
    over: str = ""
    sideways: bool = False

    @property
    def letter(self) -> str:
        """A heading down the side goes by the number of its row."""
        return str(self.column + 1) if self.sideways else letter(self.column)

    @property
    def name(self) -> str:
        return " ".join(" ".join(self.names).split())

    @cached_property
    def texts(self) -> list[Text]:
        """A name of one letter is a symbol, t or k, and not tonnes or kelvin."""
        return [
            Text(name.casefold(), ()) if at == 0 and name.isalpha() and len(name) == 1 else parse(name)
            for at, name in enumerate(self.names)
        ]

    def unit_texts(self, field: Field) -> list[str]:
        """What the heading gives as its unit. A group heading counts only if its unit suits the field."""
        if own := next((text.units for text in self.texts if text.units), None):
            return list(own)
        # A row of units may hold one that we do not know.
        if unknown := [name for name in self.names[1:] if UNIT_WORD.fullmatch(name) and not is_missing(name)]:
            return unknown
        return [text for text in parse(self.group).units if field.quantity and field.quantity.unit(text)]

    def fit(self, field: Field) -> int:
        own = " ".join(text.words for text in self.texts)
        named = self._naming(field, own)
        if not named and field.required and self.is_bare_unit_of(field):
            return MENTIONS
        if not named and not field.unit_suffices:
            return 0
        context = f"{parse(self.group).words} {own}"
        if _has(field.unless, own) or _has(field.outside, context):
            return 0
        if (field.within and not _has(field.within, context)) or (
            field.by_unit and not self.has_unit_of(field)
        ):
            return 0
        if not named:
            return self._fit_by_unit(field, own)
        if field.quantity and self.unit_texts(field) and not self.has_unit_of(field):
            return OTHER_UNIT
        if _has(field.prefer, context):
            rest = (" ".join(re.sub(rf"\b(?:{field.prefer})\b", "", words).split()) for words in named)
            return PREFERRED_ALONE if any(re.fullmatch(field.words, words) for words in rest) else PREFERRED
        return NAMES if any(re.fullmatch(field.words, words) for words in named) else MENTIONS

    def _naming(self, field: Field, own: str) -> list[str]:
        """The words of those header cells that name the field."""
        named = [text.words for text in self.texts if _has(field.words, text.words)]
        whole = f"{parse(self.over).words} {own}"
        return [whole] if self.over and not named and re.fullmatch(field.words, whole) else named

    def _fit_by_unit(self, field: Field, own: str) -> int:
        # "Flow cc/s" only ends like a time.
        if not self.has_unit_of(field) or self.name.count("/") > "".join(self.unit_texts(field)).count("/"):
            return 0
        return PREFERRED if _has(field.prefer, own) else ITS_UNIT

    def has_unit_of(self, field: Field) -> bool:
        return any(field.quantity and field.quantity.unit(text) for text in self.unit_texts(field))

    def is_bare_unit_of(self, field: Field) -> bool:
        """A column that is headed "km/h" or "km" and no more."""
        bare = bool(self.texts) and not any(text.words for text in self.texts)
        return bare and field.quantity is not None and field.quantity.unit(self.name) is not None


def _has(pattern: str, words: str) -> bool:
    return bool(pattern) and re.search(rf"\b(?:{pattern})\b", words) is not None


@dataclass(frozen=True)
class Header:
    """`row` is None for a table without a header. Data follows `last_row`."""

    row: int | None
    last_row: int
    headings: list[Heading]
    width: int
    sideways: bool = False

    @property
    def noun(self) -> str:
        """What a heading heads in the user's file."""
        return "row" if self.sideways else "column"


def find_header(top: Sequence[Row], kind: Kind) -> Header:
    """The row of words that names the most fields, with the rows of groups and units around it."""
    index = _header_index(top, kind)
    if index is None:
        first = _first_data_index(top)
        width = max(len(cells) for _, cells in top[first:])
        return Header(None, top[first][0] - 1, [Heading(column) for column in range(width)], width)
    below = []
    for _, cells in top[index + 1 : index + 4]:
        if not _continues_header(cells, kind):
            break
        below.append(cells)
    number, names = top[index]
    above = top[index - 1][1] if index and top[index - 1][0] == number - 1 else []
    above = above if _is_words(above) else []
    width = max(map(len, [names, *below]))
    widest = max(len(cells) for _, cells in top[index:])
    return Header(number, top[index + len(below)][0], _headings(above, names, below, widest), width)


def fields_named(cells: list[Cell], kind: Kind) -> int:
    if not _is_words(cells):
        return 0
    any_field = "|".join(field.words for field in kind.fields)
    required = [field for field in kind.fields if field.required]
    headings = [Heading(0, (cell,)) for cell in cells if isinstance(cell, str) and cell]
    return sum(_has(any_field, h.texts[0].words) or any(map(h.is_bare_unit_of, required)) for h in headings)


def _header_index(top: Sequence[Row], kind: Kind) -> int | None:
    first_data = _first_data_index(top)
    ranks = {
        index: (fields_named(cells, kind), _filled(cells), -index)
        for index, (_, cells) in enumerate(top)
        if _is_words(cells)
    }
    best = max(ranks, key=ranks.__getitem__, default=None)
    if best is not None and ranks[best][0] >= 2:
        # A first table is not passed over as titles because a second one has more columns.
        enough = max(2, ranks[best][0] * 2 // 3)
        earlier = (index for index in ranks if ranks[index][0] >= enough and _has_data(top, index, best))
        return next(earlier, best)
    # Headings that we do not know: the fullest row of words just above the data.
    near = [index for index in ranks if first_data - 3 <= index < first_data]
    near = [index for index in near if ranks[index][1] * 2 > _filled(top[first_data][1])]
    return max(near, key=ranks.__getitem__, default=best if best is not None and len(top) == 1 else None)


def _has_data(top: Sequence[Row], index: int, end: int) -> bool:
    """Whether a row with numbers and about as many cells soon follows."""
    below = top[index + 1 : min(index + 3, end)]
    return any(not _is_words(cells) and _filled(cells) * 2 > _filled(top[index][1]) for _, cells in below)


def _first_data_index(top: Sequence[Row]) -> int:
    """The first row with numbers that is about as full as the rows after it."""
    counts = sorted(_filled(cells) for _, cells in top[len(top) // 2 :])
    usual = counts[len(counts) // 2]
    full = (
        index for index, (_, cells) in enumerate(top) if not _is_words(cells) and _filled(cells) * 2 > usual
    )
    return next(full, 0)


def _filled(cells: list[Cell]) -> int:
    return sum(cell != "" for cell in cells)


def is_value(cell: Cell) -> bool:
    number = written(cell)
    with_unit = (
        number is not None and not number.unit.startswith("/") and units.spelling(number.unit) in units.KNOWN
    )
    return with_unit or is_number(cell) or clock_seconds(cell) is not None


def _is_words(cells: list[Cell]) -> bool:
    """A header may hold a year or a number among many names."""
    return sum(map(is_value, cells)) * 12 < _filled(cells)


def _continues_header(cells: list[Cell], kind: Kind) -> bool:
    if any(map(is_value, cells)):
        return False
    filled = [cell for cell in cells if cell != ""]
    texts = [parse(text_of(cell)) for cell in filled]
    # Among other words, a lone "K" or "L" may as well be a tax band.
    only_units = all(
        not text.words or UNIT_WORD.fullmatch(text_of(cell)) for text, cell in zip(texts, filled, strict=True)
    )
    if any(text.units and not text.words and (only_units or len(text.units[0]) > 1) for text in texts):
        return True
    measured = [field for field in kind.fields if not field.text]
    named = (any(_has(f.words, t.words) or _has(f.within, t.words) for f in measured) for t in texts)
    return sum(named) >= 2


def _headings(above: list[Cell], names: list[Cell], below: list[list[Cell]], width: int) -> list[Heading]:
    """A merged cell has its text in its first column only, and holds for the empty ones after it."""
    headings = []
    group = merged = ""
    for column in range(width):
        over, name = text_of(cell_at(above, column)), text_of(cell_at(names, column))
        under = [text for cells in below if (text := text_of(cell_at(cells, column)))]
        # A lone cell in the first column is a title.
        if over and len(above) > 1:
            group = over
        merged = name or merged
        if name or under:
            name = name or (merged if parse(under[0]).words else over)
            headings.append(Heading(column, tuple(filter(None, [name, *under])), group, over))
        else:
            headings.append(Heading(column, (over,) if over and len(above) > 1 else ()))
    return headings

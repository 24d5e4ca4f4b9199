"""Which column holds which field."""

from collections.abc import Iterable

from limits.terms import listing
from measurements.files.fields import NO_COLUMN, Answers, Field, Kind
from measurements.files.headings import OTHER_UNIT, Header, Heading
from measurements.files.problems import Problem, Question, quoted

Columns = dict[str, Heading]


def map_columns(
    header: Header, kind: Kind, answers: Answers, empty: set[int]
) -> tuple[Columns, list[Problem]]:
    """`empty` are the columns without values, which give way to one of the same name that has some."""
    columns, problems = _answered(header, kind, answers)
    taken = {heading.column for heading in columns.values()}
    fits = {
        field.key: {h: rank for h in header.headings if h.column not in taken and (rank := h.fit(field))}
        for field in kind.fields
        if field.key not in answers.columns
    }
    best_use = {h: max(fit.get(h, 0) for fit in fits.values()) for fit in fits.values() for h in fit}
    for key, fit in fits.items():
        field = kind.field(key)
        ranks = {
            # Of two clocks either will do, and the one with a unit is the finer.
            heading: (
                rank > OTHER_UNIT,
                heading.column not in empty,
                rank,
                key == "time" and heading.has_unit_of(field),
            )
            for heading, rank in fit.items()
            if rank == best_use[heading] and heading.column not in taken
        }
        best = [heading for heading, rank in ranks.items() if rank == max(ranks.values())]
        # A name that only labels a row is not worth a question.
        if len(best) > 1 and best[0].column not in empty and (field.required or not field.text):
            problems.append(_several(field, best, header))
        elif best:
            columns[key] = best[0]
            taken.add(best[0].column)
    asked = {problem.field for problem in problems}
    return columns, problems + _missing(header, kind, {*columns, *asked})


def _answered(header: Header, kind: Kind, answers: Answers) -> tuple[Columns, list[Problem]]:
    columns: Columns = {}
    problems = []
    keys = [field.key for field in kind.fields]
    for key, answer in answers.columns.items():
        if key not in keys:
            message = f"This kind of file has no field {quoted(key)}. Its fields are {', '.join(keys)}."
            problems.append(Problem(message, question=Question.COLUMN))
        elif answer.casefold() == NO_COLUMN:
            continue
        elif (heading := _column(header, answer)) is None:
            problems.append(
                _question(f"There is no {header.noun} {quoted(answer)}.", kind.field(key), header)
            )
        elif heading in columns.values():
            message = f"{header.noun.capitalize()} {heading.letter} is given for two fields."
            problems.append(_question(message, kind.field(key), header))
        else:
            columns[key] = heading
    return columns, problems


def _column(header: Header, answer: str) -> Heading | None:
    """By its letter in capitals, else by its heading, else by its number or its letter in lower case."""
    wanted = " ".join(answer.split()).casefold()
    ways = (
        lambda heading: heading.letter == answer,
        lambda heading: (
            wanted in [" ".join(name.split()).casefold() for name in (heading.name, *heading.names)]
        ),
        lambda heading: wanted in (str(heading.column + 1), heading.letter.casefold()),
    )
    return next((heading for way in ways for heading in header.headings if wanted and way(heading)), None)


def _several(field: Field, headings: list[Heading], header: Header) -> Problem:
    listed = " and ".join(f"{heading.letter} ({quoted(heading.name)})" for heading in headings[:6])
    message = f"{header.noun.capitalize()}s {listed} could each hold “{field.label}”. Which one does?"
    if len({heading.name for heading in headings}) == 1:
        message += " If these are two tables and both count, give each a sheet or file of its own."
    return _question(message, field, header, headings)


def _missing(header: Header, kind: Kind, found: set[str]) -> list[Problem]:
    missing = [field for field in kind.fields if field.required and field.key not in found]
    none_of = bool(kind.one_of) and found.isdisjoint(kind.one_of)
    wanted = [f"“{field.label}”" for field in missing]
    if none_of:
        wanted += [f"“{kind.field(key).label}”" for key in kind.one_of]
    if wanted and header.row is None:
        as_far = ", as far as it has them" if none_of else ""
        message = f"The table has no header. Say which columns hold {listing(wanted)}{as_far}."
        return [Problem(message, question=Question.COLUMN)]
    problems = [
        _question(f"No heading says “{field.label}”. Which {header.noun} holds it?", field, header)
        for field in missing
    ]
    if none_of:
        labels = " or ".join(wanted[len(missing) :])
        message = f"No heading says {labels}. Which {header.noun}s hold them?"
        problems.append(Problem(message, row=header.row, question=Question.COLUMN))
    return problems


def _question(message: str, field: Field, header: Header, among: Iterable[Heading] = ()) -> Problem:
    choices = tuple(heading.letter for heading in among)
    return Problem(message, row=header.row, question=Question.COLUMN, field=field.key, choices=choices)

"""One answer: from what was typed to its value, and from its value to words."""

import re
from decimal import Decimal
from typing import Any

from limits.information.facts import TEXT_LENGTHS, Fact, option_key

MOST_NUMBERS = 30
NUMBER = re.compile(r"(\d{1,9}|\d{1,3}(\s\d{3}){1,2})([.,]\d{1,9})?|[.,]\d{1,9}", re.ASCII)
THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
# Figures in these units reach a thousand, so "1,250" could mean either.
LARGE_UNITS = ("kg", "cm³", "rpm", "K")
YES_NO_WORDS = {"true": True, "yes": True, "false": False, "no": False}


class BadAnswer(ValueError):
    """What was typed is no answer of the kind that the fact takes."""


def is_blank(typed: Any) -> bool:
    return typed is None or typed == [] or (isinstance(typed, str) and not typed.strip())


def as_typed(value: Any) -> Any:
    """A program's answer as a draft keeps it: numbers become text, so that none loses a digit."""
    if isinstance(value, list | tuple):
        return [str(part) for part in value]
    return value if value is None or isinstance(value, str | bool) else str(value)


def as_text(fact: Fact, typed: Any) -> str:
    """An answer as a form shows it, so that answers from pages and from programs can be compared."""
    if is_blank(typed):
        return fact.default or ""
    if isinstance(typed, list):
        return "; ".join(typed)
    text = option_key(typed).replace("\r\n", "\n").replace("\r", "\n")
    return option_key(YES_NO_WORDS.get(text.strip().lower(), text)) if fact.kind == "yes_no" else text


def read_value(fact: Fact, typed: Any) -> Any:
    """The answer as a version stores it: text as typed, numbers as decimal strings, counts as integers."""
    if fact.kind == "numbers":
        return _numbers(fact, typed)
    if isinstance(typed, list | dict):
        raise BadAnswer("Give one answer, not a list.")
    if fact.is_free_text:
        return _text(fact, typed)
    text = option_key(typed).strip()
    if fact.kind == "yes_no":
        if text.lower() not in YES_NO_WORDS:
            raise BadAnswer("Answer yes or no.")
        return YES_NO_WORDS[text.lower()]
    if fact.kind == "choice":
        if text not in fact.choices:
            raise BadAnswer(f"Choose one of: {'; '.join(fact.choices.values())}.")
        return text
    return _count(text, fact.least) if fact.kind == "count" else _number(text, fact.unit)


def in_words(fact: Fact, value: Any) -> str:
    if value is None:
        return ""
    if fact.options:
        return fact.options.get(option_key(value), str(value))
    text = "; ".join(value) if isinstance(value, list) else str(value)
    # "800 ± 50" takes the unit; "see drawing 4" and "800 rpm" do not.
    is_figure = not any(character.isalpha() or character in "%°" for character in text)
    return f"{text} {fact.unit}" if fact.unit and is_figure and text[-1:].isdigit() else text


def _text(fact: Fact, typed: Any) -> str:
    if isinstance(typed, bool):
        raise BadAnswer("Answer in words.")
    text = str(typed).replace("\r\n", "\n").strip()
    if len(text) > TEXT_LENGTHS[fact.kind]:
        raise BadAnswer(f"Use at most {TEXT_LENGTHS[fact.kind]:,} characters; this has {len(text):,}.")
    if fact.kind == "name" and len(text.splitlines()) > 1:
        raise BadAnswer("Write this on one line.")
    return text


def _number(text: str, unit: str) -> str:
    figure = " ".join(text.removesuffix(unit).split())
    if not NUMBER.fullmatch(figure.removeprefix("-")):
        raise BadAnswer(f"“{text[:40]}” is not a number. Write it like 1250 or 7.5 or 7,5.")
    if unit in LARGE_UNITS and THOUSANDS_OR_DECIMALS.fullmatch(figure):
        whole = re.sub("[.,]", "", figure)
        raise BadAnswer(f"“{figure}” can be read in two ways. Write {whole}, or give fewer decimals.")
    number = Decimal(figure.replace(" ", "").replace(",", "."))
    if number <= 0:
        raise BadAnswer("Give a number above zero.")
    return format(number, "f")


def _count(text: str, least: int) -> int:
    digits = "".join(text.split())
    if not re.fullmatch(r"\d{1,8}", digits, re.ASCII) or int(digits) < least:
        raise BadAnswer(f"Give a whole number of at least {least}, in digits alone.")
    return int(digits)


def _numbers(fact: Fact, typed: Any) -> list[str]:
    if not isinstance(typed, list):
        # A comma parts two numbers only before a space: on its own it is a decimal comma.
        text = str(typed).strip().removesuffix(fact.unit)
        typed = [part for part in re.split(";" if ";" in text else r",?\s+|/", text) if part.strip()]
    if not 0 < len(typed) <= MOST_NUMBERS:
        raise BadAnswer(f"Give from 1 to {MOST_NUMBERS} numbers, with semicolons between them.")
    if fact.length and len(typed) != fact.length:
        raise BadAnswer(f"Give {fact.length} numbers, with semicolons between them; this has {len(typed)}.")
    try:
        return [_number(str(part).strip(), fact.unit) for part in typed]
    except BadAnswer as error:
        raise BadAnswer(f"{error} Put semicolons between the numbers.") from error

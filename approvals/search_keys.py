"""What the register is searched by.

Every beginning of a word is stored as a key, so a search is an exact look-up in an ordinary index. That costs
the same in a large register as in a small one, on any database and under any collation.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

KEY_LENGTH = 32
MOST_WORDS = 7
OPENING = 3
# A shorter beginning of a number could as well be a name: "E 99".
SHORTEST_NUMBER = 6

LETTERS_OR_DIGITS = re.compile(r"[^\W\d_]+|\d+")


def compact(text: str) -> str:
    """Only letters and digits count, whatever their case and accents."""
    return "".join(_runs(text))[:KEY_LENGTH]


def words_of(query: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(compact, query.split()))))


def name_keys(name: str) -> set[str]:
    """Keys run on into the next word, so that "A4" finds "A 4" and "land-rover" finds "Land Rover"."""
    runs = _runs(name)
    return {key for start in range(len(runs)) for key in _beginnings("".join(runs[start:]))}


def pair_keys(keys: Iterable[str]) -> set[str]:
    """A key for each two words that stand together. Without it, a search for two common words that seldom
    meet would have to read all the approvals of both."""
    openings = {key[:OPENING] for key in keys if len(key) >= OPENING and key[:OPENING].isalpha()}
    return {"+".join(pair) for pair in combinations(sorted(openings), 2)}


def number_keys(
    number: str, numbering: Mapping[str, str], *, issuer: str, letter: str, extension: int
) -> set[str]:
    """The ways in which the number is written on a certificate, in a mark and in letters."""
    if numbering["scheme"] == "ec":
        _, *without_state = number.split("*")
        return {
            *_beginnings(compact(number)),
            compact("".join(without_state)),
            compact("".join(without_state[:-1])),
            compact("".join(without_state[-2:])),
            compact(without_state[-2]),
        }
    regulation = f"{numbering['regulation']}R"
    state = f"E{issuer}" if issuer.isdecimal() else issuer
    return {
        *_beginnings(compact(number)),
        *(
            compact(f"{before}{number}{after}")
            for before in ("", regulation, state, state + regulation)
            for after in ("", letter, f"{extension:02}")
        ),
    }


def _runs(text: str) -> list[str]:
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    return LETTERS_OR_DIGITS.findall("".join(sign for sign in decomposed if not unicodedata.combining(sign)))


def _beginnings(text: str) -> Iterator[str]:
    return (text[:end] for end in range(1, min(len(text), KEY_LENGTH) + 1))

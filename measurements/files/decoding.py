"""Bytes to text."""

import codecs
import re

from measurements.files.problems import Problem, Question, Unreadable, quoted

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp850": "Western European, DOS",
    "mac_roman": "Western European, Mac",
    "gbk": "Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
ENCODINGS = ("utf-8", "utf-16", *CODE_PAGES)
NON_ASCII = re.compile(rb"[\x80-\xff]+")
STRAY_BYTE = re.compile("[\udc80-\udcff]")
SAMPLE_BYTES = 200_000


def decode(data: bytes, stated: str = "") -> tuple[str, str]:
    """The text and its encoding. A guessed code page can spoil names, but never figures."""
    encoding = stated or _marked(data)
    if encoding:
        return _strictly(data, encoding), encoding
    text = data.decode("utf-8", "surrogateescape")
    if not STRAY_BYTE.search(text):
        return text, "utf-8"
    sample = text[:SAMPLE_BYTES]
    strays = len(STRAY_BYTE.findall(sample))
    if len(re.findall("[^\x00-\x7f]", sample)) > 2 * strays:
        return STRAY_BYTE.sub(_western_letter, text), "utf-8"
    encoding = _code_page(data)
    return data.decode(encoding, "replace"), encoding


def in_words(encoding: str) -> str:
    return f"{CODE_PAGES[encoding]} ({encoding})" if encoding in CODE_PAGES else encoding.upper()


def _marked(data: bytes) -> str:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero that stands beside each Latin letter or digit.
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return ""


def _strictly(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in {
            "idna",
            "punycode",
            "unicode-escape",
            "raw-unicode-escape",
            "utf-7",
        }:
            raise LookupError(encoding)
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        row = data[: error.start].decode(encoding, "replace").count("\n") + 1
        problem = Problem(
            f"This is not {encoding} text. Name the file's encoding, or save it again as UTF-8.",
            row=row,
            question=Question.ENCODING,
            choices=ENCODINGS,
        )
    except (LookupError, ValueError):
        problem = Problem(
            f"{quoted(encoding)} is no encoding.", question=Question.ENCODING, choices=ENCODINGS
        )
    raise Unreadable(problem)


def _western_letter(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _code_page(data: bytes) -> str:
    first = NON_ASCII.search(data)
    start = data.rfind(b"\n", 0, first.start() if first else 0) + 1
    lines = [line for line in data[start : start + SAMPLE_BYTES].splitlines() if not line.isascii()]
    sample = b"\n".join(lines)
    runs = NON_ASCII.findall(sample)
    # Accents and signs stand singly among ASCII letters; statistics on so few would only mislead.
    if sum(len(run) for run in runs if len(run) > 2) * 4 <= sum(map(len, runs)):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=list(CODE_PAGES)).best()
    return best.encoding if best else "cp1252"

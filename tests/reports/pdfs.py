"""Reads a PDF as a person would."""

import io
import re

from pypdf import PdfReader


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(pdf):
    return " ".join(pages_of(pdf))


def assert_in_order(text, expected):
    """Spaces are ignored, for a PDF has none where a line ends or a typeface changes."""
    rest = "".join(text.split())
    for words in expected:
        before, found, rest = rest.partition("".join(words.split()))
        assert found, f"{words!r} is not in: {before[:400]}"


def struck_out(html):
    return {words.replace("&nbsp;", "") for words in re.findall(r"<s>(.*?)</s>", html)}

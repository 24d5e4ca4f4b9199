"""Users' text stays text, comes out whole, and can make the renderer fetch nothing."""

import io
import re
import xml.etree.ElementTree as ET

import pytest
from PIL import Image
from pypdf import PdfReader

from reports import marks
from reports.embedded import NoDossier, dossier_in
from reports.pdf import write_pdf
from reports.rendering import html_of, render
from reports.snapshots import Party
from tests.reports.pdfs import assert_in_order, pages_of, text_of
from tests.reports.samples import AUTHORITY, communication

SCRIPTS = [
    "Ελληνική Βιομηχανία Οχημάτων",
    "Львівський автобусний завод",
    "Ɔdɔ ne Ɛkyɛ Kwan",
    "Ƒe Ʋu Ɖeka ŋ ɣ",
]
LONG_ADDRESS = [f"Line {number} of a very long address, in the industrial area" for number in range(1, 71)]


def image(mode, kind):
    written = io.BytesIO()
    Image.new(mode, (3000, 600)).save(written, kind)
    return written.getvalue()


@pytest.fixture(scope="module")
def awkward():
    snapshot = communication(
        "r83-02",
        answers={"make": "<b>Bold</b> & {{ co }}", "type": "W" * 180},
        authority=AUTHORITY.model_copy(update={"name": SCRIPTS[0]}),
        manufacturer=Party(name=SCRIPTS[1], address="\n".join(SCRIPTS[2:])),
        representative=Party(name="Example Agents", address="\n".join(LONG_ADDRESS)),
        remarks='<img src="piston.png"> from\x07 \u202e1.25',
    )
    return render(snapshot, logo=image("CMYK", "JPEG"))


def test_greek_cyrillic_and_ghanaian_letters_come_from_our_own_fonts(awkward):
    assert_in_order(text_of(awkward), SCRIPTS)
    pages = PdfReader(io.BytesIO(awkward)).pages
    fonts = {font["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()}
    assert all(re.search("Source-Sans-Pro|Noto-Sans", font) for font in fonts), fonts


def test_markup_is_printed_as_typed(awkward):
    assert_in_order(text_of(awkward), ["<b>Bold</b> & {{ co }}", '<img src="piston.png"> from 1.25'])


def test_long_texts_come_out_whole_and_within_the_page(awkward):
    assert_in_order(text_of(awkward), ["W" * 180, *LONG_ADDRESS])
    assert max(map(len, re.findall("W+", PdfReader(io.BytesIO(awkward)).pages[0].extract_text()))) < 40


def test_the_logo_is_on_every_page_small_and_in_rgb(awkward):
    for page in PdfReader(io.BytesIO(awkward)).pages:
        assert [(each.image.mode, each.image.size) for each in page.images] == [("RGB", (960, 192))]


def test_a_damaged_logo_is_left_out():
    assert 'class="logo"' not in html_of(communication("72-306"), logo=image("RGB", "PNG")[:20])


def test_nothing_is_fetched_from_the_network_or_the_disk(peer, tmp_path):
    local = tmp_path / "local.png"
    local.write_bytes(image("RGB", "PNG"))
    page = "".join(
        f'<link rel="stylesheet" href="{url}"><link rel="attachment" href="{url}"><img src="{url}">'
        f'<svg width="9" height="9"><image href="{url}" width="9" height="9"/></svg>'
        f'<p style="background: url({url})">x'
        for url in (f"{peer.url}/remote.png", local.as_uri())
    )
    pdf = write_pdf(page)
    reader = PdfReader(io.BytesIO(pdf))
    assert (peer.requests, list(reader.pages[0].images), dict(reader.attachments)) == ([], [], {})
    assert pages_of(pdf) == ["x x Page 1 of 1"]


def test_a_damaged_pdf_has_no_dossier():
    with pytest.raises(NoDossier, match="damaged"):
        dossier_in(b"%PDF-1.7\nnothing more")


@pytest.mark.parametrize(("country", "code"), [("4", "E4"), ("999", "E999"), ("GH", "GH")])
def test_the_mark_is_a_circle_with_outlines_in_millimetres(country, code):
    svg = ET.fromstring(marks.approval_mark(country, "83R-022439 B", 12))
    parts = [child.tag.rpartition("}")[2] for child in svg]
    assert (svg[0].text, svg.get("height")) == (f"{code} 83R-022439 B", "12.00mm")
    assert set(parts) == {"title", "circle", "path"}


def test_the_symbol_is_a_rectangle_around_the_figure():
    title, frame, figure = ET.fromstring(marks.smoke_symbol("1.30", 8))
    assert (title.text, frame.tag.endswith("rect"), figure.get("d")[0]) == ("1.30", True, "M")

"""The rules of PDF/A-3b (ISO 19005-3, by clause) that can be read off a sealed file."""

import io

import pytest
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader

from reports.rendering import render
from reports.seals.keys import make_key
from reports.seals.sealing import seal
from reports.snapshots import Party
from tests.reports.keys import NOW
from tests.reports.samples import communication

IN_NO_FONT = "\U0010fffd"


@pytest.fixture(scope="module")
def sealed():
    logo = io.BytesIO()
    Image.new("RGBA", (60, 60)).save(logo, "PNG")
    decision = communication("72-306", manufacturer=Party(name=f"Ɔdɔ Οχήματα {IN_NO_FONT}"))
    pdf = seal(render(decision, logo=logo.getvalue()), make_key("Authority", NOW), reason="Granted")
    return PdfReader(io.BytesIO(pdf))


def resources(reader, kind):
    return [each.get_object() for each in reader.pages[0]["/Resources"][kind].values()]


def test_it_is_pdf_1_7_and_identifies_itself(sealed):
    """6.1.2, 6.1.3, 6.6.4."""
    assert (sealed.pdf_header, sealed.root_object.get("/Version")) == ("%PDF-1.7", None)
    assert list(sealed.root_object["/Extensions"]) == ["/ESIC"]
    assert len(sealed.trailer["/ID"]) == 2
    assert (sealed.xmp_metadata.pdfaid_part, sealed.xmp_metadata.pdfaid_conformance) == ("3", "B")


def test_colours_have_a_profile_and_pictures_are_not_interpolated(sealed):
    """6.2.3, 6.2.8."""
    (intent,) = sealed.root_object["/OutputIntents"]
    assert (intent["/S"], intent["/DestOutputProfile"].get_data()[12:20]) == ("/GTS_PDFA1", b"mntrRGB ")
    (logo,) = [each for each in resources(sealed, "/XObject") if each["/Subtype"] == "/Image"]
    assert (logo["/ColorSpace"], logo["/Interpolate"].value) == ("/DeviceRGB", False)


def test_each_glyph_is_embedded_with_its_true_width(sealed):
    """6.2.11.4, 6.2.11.5, 6.2.11.8."""
    assert "[U+10FFFD]" in sealed.pages[0].extract_text()
    for font in resources(sealed, "/Font"):
        described = font["/DescendantFonts"][0].get_object()
        program = TTFont(io.BytesIO(described["/FontDescriptor"]["/FontFile2"].get_data()))
        names, scale = program.getGlyphOrder(), 1000 / program["head"].unitsPerEm
        for first, widths in zip(described["/W"][::2], described["/W"][1::2], strict=True):
            for glyph, width in enumerate(widths, first):
                assert abs(program["hmtx"][names[glyph]][0] * scale - width) <= 1


def test_annotations_print_and_the_seal_needs_no_appearance(sealed):
    """6.3.2, 6.3.3, 6.4.1."""
    printed, hiding = 4, 1 | 2 | 32 | 256
    annotations = [each.get_object() for page in sealed.pages for each in page["/Annots"]]
    assert {each["/F"] & (printed | hiding) for each in annotations} == {printed}
    (widget,) = [each for each in annotations if each["/Subtype"] != "/Link"]
    assert (widget["/Rect"], widget["/V"]["/SubFilter"]) == ([0, 0, 0, 0], "/ETSI.CAdES.detached")
    assert "/NeedAppearances" not in sealed.root_object["/AcroForm"]


def test_embedded_files_are_associated_and_typed(sealed):
    """6.8."""
    files = [each.get_object() for each in sealed.root_object["/AF"]]
    assert sorted((file["/F"], file["/UF"], file["/AFRelationship"]) for file in files) == [
        ("dossier.json", "dossier.json", "/Source"),
        ("result.json", "result.json", "/Data"),
    ]
    for stream in (file["/EF"]["/F"] for file in files):
        assert (stream["/Subtype"], "/ModDate" in stream["/Params"]) == ("/application/json", True)

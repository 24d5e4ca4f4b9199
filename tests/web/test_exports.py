import io
import zipfile
from decimal import Decimal

from python_calamine import load_workbook

from web.exports import export

ROW = ["=1+1", " @SUM(A1)", "-Ɔ", Decimal("-0.12"), None]
HEADINGS = list("abcde")


def test_text_in_a_csv_cannot_start_a_formula_and_numbers_stay_numbers():
    lines = export("list", "csv", HEADINGS, [ROW]).content.decode("utf-8-sig").splitlines()
    assert lines[1] == "'=1+1,' @SUM(A1),'-Ɔ,-0.12,"


def test_text_in_a_workbook_stays_text():
    content = io.BytesIO(export("list", "xlsx", HEADINGS, [ROW]).content)
    assert load_workbook(content).get_sheet_by_index(0).to_python()[1] == [
        "=1+1",
        " @SUM(A1)",
        "-Ɔ",
        -0.12,
        "",
    ]
    assert b"<f>" not in zipfile.ZipFile(content).read("xl/worksheets/sheet1.xml")

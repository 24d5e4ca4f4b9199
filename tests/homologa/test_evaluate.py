"""`homologa evaluate`."""

import io
import json

import pytest
from pypdf import PdfWriter

from homologa import dossier_files
from homologa.cli import main
from tests.engine.dossiers import DIESEL, diesel_runs, dossier


def diesel(*hc_nox, label="Prüfung 1"):
    runs = [each | {"label": label} for each in diesel_runs(*hc_nox)]
    return dossier("r83-02", DIESEL, tests={"type_1": {"runs": runs}, "type_5": {"method": "fixed"}})


PASSING, UNDECIDED = (json.dumps(diesel(each), ensure_ascii=False) for each in (0.5, 0.757))
INDENTED = json.dumps(diesel(0.5), indent=2, ensure_ascii=False)


@pytest.fixture
def evaluate(tmp_path, capsys):
    def call(content, name="dossier.json"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        status = main(["evaluate", "--json", str(tmp_path / name)])
        lines = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
        return status, [line.get("verdict") or line["errors"][0]["message"] for line in lines]

    return call


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_as_any_editor_saves_it(evaluate, encoding, line_end):
    assert evaluate(f"\n{INDENTED}\n".replace("\n", line_end).encode(encoding)) == (0, ["pass"])
    batch = line_end.join([PASSING, "", UNDECIDED]).encode(encoding)
    assert evaluate(batch, "batch.jsonl") == (1, ["pass", "incomplete"])


def test_a_list_of_dossiers_and_a_file_under_the_other_name(evaluate):
    assert evaluate(f"[{PASSING},\n{UNDECIDED}]") == (1, ["pass", "incomplete"])
    assert evaluate(f"{PASSING}\n{UNDECIDED}") == (1, ["pass", "incomplete"])
    assert evaluate(INDENTED, "one.jsonl") == (0, ["pass"])


def test_a_bad_line_spoils_only_itself(evaluate):
    status, lines = evaluate(
        b"\n".join([b"{oops", PASSING.encode("cp1252"), b"[1]", PASSING.encode()]), "batch.jsonl"
    )
    assert (status, len(lines), lines[-1]) == (2, 4, "pass")
    assert ("not valid JSON" in lines[0], "UTF-8" in lines[1], "one JSON object" in lines[2]) == (
        True,
        True,
        True,
    )


def test_what_cannot_be_read_names_the_cause(evaluate, capsys, tmp_path, monkeypatch):
    assert evaluate(" \n") == (2, ["The file is empty."])
    assert "line 3" in evaluate('\n{"regime":\n}')[1][0]
    assert main(["evaluate", str(tmp_path / "absent.json")]) == 2
    assert "No such file" in capsys.readouterr().out
    monkeypatch.setattr(dossier_files, "MOST_CHARACTERS", 100)
    assert evaluate(PASSING, "long.jsonl") == (2, ["A dossier may have at most 100 characters."])


def test_the_dossier_in_a_certificate(evaluate):
    def pdf(**attached):
        writer, file = PdfWriter(), io.BytesIO()
        writer.add_blank_page(100, 100)
        for name, content in attached.items():
            writer.add_attachment(f"{name}.json", content.encode())
        writer.write(file)
        return file.getvalue()

    assert evaluate(pdf(dossier=PASSING), "certificate.pdf") == (0, ["pass"])
    assert evaluate(pdf(), "letter.pdf")[0] == 2


def test_a_batch_is_read_no_further_than_it_is_judged(monkeypatch):
    stream = io.BytesIO(f"{PASSING}\n".encode() * 5000)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BufferedReader(stream)))
    assert next(dossier_files.dossiers_in("-"))[0] == "standard input, line 1"
    assert stream.tell() < 50_000


def test_the_output_for_people(tmp_path, capsys):
    path = tmp_path / "dossier.json"
    path.write_text(json.dumps(diesel(0.757, label="A\x1b[2J")))
    assert main(["evaluate", "--trace", str(path)]) == 1
    out = capsys.readouterr().out
    assert "Second test needed: HC + NOx is at 78 % of its limit." in out
    assert "Type I: Drive a second test." in out
    assert "measured × factor; measured = 0.5, factor = 1.1 [UN R83 (02 series), 5.3.1.4 and 5.3.5.2]" in out
    assert "\x1b" not in out

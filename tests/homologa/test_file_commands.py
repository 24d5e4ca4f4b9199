import json
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from homologa.cli import main
from homologa.demo.files import speed_log

# Others' published files, which are not ours to hand on. See docs/files.md.
SAMPLES = Path(os.environ.get("TEST_SAMPLES_DIR") or "samples")
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="TEST_SAMPLES_DIR names no folder")
LIST = "Make;Fuel;CO;HC;NOx\nExample;Petrol;0,5;0,05;0,03\nSpecimen;Petrol;1,5;0,05;0,03\n"


@pytest.fixture
def homologa(capsys, tmp_path):
    def run(command, file, options):
        if not isinstance(file, Path):
            (tmp_path / "file.csv").write_text(file)
            file = tmp_path / "file.csv"
        status = main([command, str(file), *options.split()])
        out, err = capsys.readouterr()
        return status, [json.loads(line) for line in out.splitlines()] if "--json" in options else out, err

    return run


def test_trace_exits_by_its_verdict(homologa):
    log = speed_log("r83-02", "nedc", starts_at_s=12).decode()
    status, (result,), _ = homologa("trace", log, "--regime r83-02 --cycle nedc --json")
    assert (status, result["verdict"], result["deviations"]) == (0, "within", [])
    assert float(result["offset_s"]) == pytest.approx(12, abs=0.1)
    status, words, _ = homologa("trace", log, "--regime r83-02 --cycle nedc-90")
    assert (status, "1. Too fast for" in words) == (1, True)
    status, _, error = homologa("trace", log, "--regime 70-220-1978 --cycle nedc")
    assert (status, "Choose from urban" in error) == (2, True)


def test_speeds_that_fit_the_cycle_only_in_another_unit_are_asked_about(homologa):
    log = speed_log("r83-02", "nedc").decode().replace("km/h", "mph")
    status, _, error = homologa("trace", log, "--regime r83-02 --cycle nedc")
    assert (status, "as km/h they are" in error, "--unit" in error) == (2, True, True)
    assert homologa("trace", log, "--regime r83-02 --cycle nedc --unit km/h")[0] == 0


def test_times_that_fit_the_cycle_only_in_minutes_are_asked_about(homologa):
    _, *rows = (line.split(",") for line in speed_log("r83-02", "urban").decode().splitlines())
    log = "Time,Speed\n" + "".join(f"{float(time) / 60:.6f},{speed}\n" for time, speed in rows)
    assert "as min they are" in homologa("trace", log, "--regime r83-02 --cycle urban")[2]
    assert homologa("trace", log, "--regime r83-02 --cycle urban --unit min")[0] == 0


def test_screen_writes_a_line_for_each_vehicle(homologa):
    status, lines, _ = homologa("screen", LIST, "--regime 70-220-euro4 --json")
    assert (status, [(line["row"], line["verdict"]) for line in lines]) == (1, [(2, "below"), (3, "above")])
    status, words, _ = homologa("screen", LIST, "--regime 70-220-euro3")
    assert (status, "2 below, 0 at, 0 above" in words) == (0, True)


def test_a_refusal_names_the_option_that_answers_it(homologa):
    headless = LIST.partition("\n")[2]
    status, (refusal,), error = homologa("screen", headless, "--regime 70-220-euro3 --json")
    assert (status, refusal["errors"][0]["question"], "--column" in error) == (2, "columns", True)
    mapped = "--regime 70-220-euro3 --column fuel=B --column co=3 --column hc=D --column nox=e"
    assert homologa("screen", headless, mapped)[0] == 0
    assert homologa("screen", Path("no such file"), "--regime 70-220-euro3")[0] == 2


def test_the_commands_need_neither_django_nor_a_unicode_terminal(tmp_path, monkeypatch):
    (tmp_path / "list.csv").write_text(LIST)
    (tmp_path / "log.csv").write_bytes(speed_log("r83-02", "urban"))
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    script = (
        "import sys; from homologa.cli import main; "
        "main('screen list.csv --regime r83-02'.split()); print('numpy' in sys.modules); "
        "main('trace log.csv --regime r83-02 --cycle urban'.split()); print('django' in sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout.splitlines().count("False") == 2


@needs_samples
@pytest.mark.parametrize(
    ("name", "options", "verdicts", "km"),
    [
        ("argonne-61811011.txt", "--cycle ftp75", {"within"}, 17.76),
        ("argonne-61811013.txt", "--cycle ftp75", {"wrong_cycle"}, None),
        ("argonne-61811013.txt", "--cycle nedc", {"wrong_cycle"}, None),
        ("jrc-co2mpas-conventional.xlsx", "--cycle nedc --sheet NEDC-H", {"within", "deviates"}, 10.935),
        ("jrc-co2mpas-conventional.xlsx", "--cycle nedc --sheet WLTP-H", {"wrong_cycle"}, None),
    ],
)
def test_real_logs(homologa, name, options, verdicts, km):
    _, (result,), _ = homologa("trace", SAMPLES / name, f"--regime r83-02 --json {options}")
    assert result["verdict"] in verdicts
    assert km is None or float(result["distance_km"]) == pytest.approx(km, abs=0.005)


@needs_samples
@pytest.mark.parametrize(
    ("name", "counts", "unreadable"),
    [
        ("vca-2001-euro4.csv", (262, 0, 0, 3), []),
        ("vca-2005-euro4.csv", (1959, 15, 1, 16), []),
        ("vca-2011-euro4.xls", (749, 129, 4, 0), []),
        ("vca-2005-euro3.csv", (1718, 158, 5, 28), list(range(37, 46))),
    ],
)
def test_real_lists(homologa, name, counts, unreadable):
    _, lines, _ = homologa("screen", SAMPLES / name, f"--regime 70-220-{name[9:14]} --json")
    found = Counter(line["verdict"] for line in lines)
    assert (len(lines), found["above"], found["at"], found["incomplete"]) == counts
    assert [line["row"] for line in lines if line["verdict"] == "unreadable"] == unreadable


@needs_samples
@pytest.mark.parametrize(
    ("name", "answers", "vehicles"),
    [
        ("vca-2012-euro4.csv", "--unit g/km", 11),
        ("vca-2009-euro4.csv", "--column fuel=F --column co=P --column hc=Q --column nox=R", 3516),
    ],
)
def test_real_lists_that_leave_a_question(homologa, name, answers, vehicles):
    assert homologa("screen", SAMPLES / name, "--regime 70-220-euro4")[0] == 2
    assert len(homologa("screen", SAMPLES / name, f"--regime 70-220-euro4 --json {answers}")[1]) == vehicles

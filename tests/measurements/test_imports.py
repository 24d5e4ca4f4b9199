"""Files on their way into a test report."""

import hashlib
from dataclasses import replace
from datetime import date

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from accounts import audit
from homologa.demo.files import BAG_REPORT
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import enter_tests, sample_dossier, sample_report
from measurements.models import FileImport
from measurements.selectors.assessment import assess
from measurements.selectors.imports import destinations
from measurements.services import uploads
from measurements.services.entries import void_entry
from measurements.services.imports import confirm_import
from measurements.services.reports import correct_report, open_report, sign_report
from web.errors import Conflict, Forbidden, Invalid

DAY = date(2026, 3, 2)
RESULTS = "Run,CO [g/km],HC+NOx [g/km]\n1,1.9,0.5\n2,1.8,0.45\n"
UNKNOWN = "Kolmonoxid,Kolväten\n1900,500\n"
ANSWERS = {"columns": {"co": "A", "hc_nox": "B"}, "units": {"": "mg/km"}}


@pytest.fixture
def report(cast):
    return sample_report(cast)


@pytest.fixture
def upload(cast, report):
    def send(text, kind="results", to=report):
        return uploads.upload_readings(cast.engineer, to, ContentFile(text.encode(), "rig.csv"), kind=kind)

    return send


@pytest.fixture
def confirm(cast):
    return lambda read, **given: confirm_import(
        cast.engineer, read, **{"revision": read.revision, "tested_on": DAY, **given}
    )


def test_nothing_is_entered_until_the_file_is_confirmed(report, upload, confirm):
    read = upload(RESULTS)
    assert (read.state, report.entries.count()) == ("ready", 0)
    confirm(read)
    assert [entry.readings["results"]["co"] for entry in report.entries.order_by("number")] == ["1.9", "1.8"]
    with pytest.raises(Conflict, match="imported already"):
        confirm(read)


def test_one_bad_row_keeps_the_whole_file_out_and_is_named_by_its_cell(report, upload, confirm):
    read = upload(RESULTS + "3,-1.7,0.4\n")
    with pytest.raises(Invalid, match="Row 4, column B: Declared results, CO: "):
        confirm(read)
    assert not report.entries.exists()
    assert FileImport.objects.get().state == "ready"


def test_readings_that_lack_something_can_be_kept_unfinished(report, upload, confirm):
    read = upload("CO [g/km]\n1.9\n")
    assert read.outcome["entries"][0]["faults"]
    confirm(read, unfinished=True)
    assert report.entries.get().unfinished


def test_the_same_file_does_not_count_twice_unless_its_runs_were_voided(cast, report, upload, confirm):
    confirm(upload(RESULTS))
    again = upload(RESULTS)
    with pytest.raises(Conflict, match="imported already, as “Type I, run"):
        confirm(again)
    for entry in report.entries.all():
        void_entry(cast.engineer, entry, reason="Wrong day")
    assert confirm(again).entries.count() == 2


def test_a_mapping_is_remembered_for_its_laboratory_alone(cast, upload, confirm):
    read = upload(UNKNOWN)
    assert read.state == "questions"
    with pytest.raises(Conflict, match="open question"):
        confirm(read)
    confirm(uploads.answer(cast.engineer, read, ANSWERS))
    later = upload(UNKNOWN.replace("1900", "1750"))
    assert later.understood["remembered"]
    assert later.outcome["entries"][0]["readings"] == {"results": {"co": "1.75", "hc_nox": "0.5"}}
    assert upload(UNKNOWN.replace("1900", "1.9")).understood["problems"][0]["question"] == "units"
    theirs = sample_report(replace(cast, engineer=cast.other_engineer))
    file = ContentFile(UNKNOWN.encode(), "rig.csv")
    assert uploads.upload_readings(cast.other_engineer, theirs, file, kind="results").state == "questions"


def test_what_is_confirmed_is_what_was_checked(cast, upload, confirm):
    read = upload(RESULTS)
    uploads.answer(cast.engineer, read, {"units": {"": "g/mile"}})
    with pytest.raises(Conflict, match="read anew"):
        confirm(read, revision=1)


def test_a_long_file_is_read_by_a_task(cast, upload, run_jobs, client_as, monkeypatch):
    monkeypatch.setattr(uploads, "READ_AT_ONCE_BYTES", 10)
    read = upload(RESULTS)
    url, client = reverse("measurements:import", args=[read.pk]), client_as(cast.engineer)
    assert "<progress" in client.get(url).text
    run_jobs("measurements.read_file")
    uploads.read_in_background(read.pk, read.revision)
    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    read.refresh_from_db()
    assert (read.state, read.progress_pct, len(read.outcome["entries"])) == ("ready", 100, 2)


def test_the_original_stays_with_the_run_through_signing_and_correction(
    cast, report, upload, confirm, client_as
):
    read = confirm(upload(BAG_REPORT, "bags"))
    url = reverse("measurements:import-original", args=[read.pk])
    assert client_as(cast.manufacturer).get(url).status_code == 404
    report.refresh_from_db()
    sign_report(cast.engineer, report, revision=report.revision, accept_undecided=True, remarks="Stopped")
    (kept,) = report.record["entries"][0]["checks"]["files"]["files"]
    assert kept["sha256"] == hashlib.sha256(BAG_REPORT.encode()).hexdigest()
    assert client_as(cast.manufacturer).get(url).content == BAG_REPORT.encode()
    correction = correct_report(cast.engineer, report, reason="More tests")
    assert assess(correction).entries[0].checks["files"]["files"] == [kept]
    assert list(audit.faults()) == []


def test_only_the_laboratory_imports_and_only_what_the_vehicle_needs(cast, report, upload, client_as):
    for stranger in (cast.officer, cast.other_engineer):
        with pytest.raises(Forbidden):
            uploads.upload_readings(stranger, report, ContentFile(b"CO\n1", "a.csv"), kind="results")
        assert (
            client_as(stranger).get(reverse("measurements:import", args=[upload(RESULTS).pk])).status_code
            == 404
        )
    with pytest.raises(Invalid, match=r"It takes: bags for type_1.runs.* entered by hand"):
        upload(RESULTS, "smoke")


def test_the_regime_chooses_the_kind_of_bag_and_the_unit(cast):
    found = [(to.kind.key, to.unit) for to in destinations(sample_report(cast, "70-220-1978"))]
    assert found == [("whole_exhaust_bags", "g/test"), ("results", "g/test")]


def test_two_smoke_files_fill_one_test(cast, upload, confirm):
    report = sample_report(cast, "72-306")
    steady = "Speed [rpm],k,Temperature [°C],Pressure [mbar]\n" + "".join(
        f"{n},0.9,25,1010\n" for n in range(1800, 4001, 440)
    )
    confirm(upload(steady, "smoke", report))
    free = upload("Free acceleration [1/m]\n" + "1.1\n" * 6, "smoke", report)
    with pytest.raises(Invalid, match="Say why"):
        confirm(free)
    confirm(free, reason="The accelerations")
    assert assess(report).result["tests"]["smoke"]["verdict"] == "pass"


def test_an_ageing_series_gives_measured_factors(report, upload, confirm):
    rows = "".join(f"{km},{1 + km / 200_000},0.4\n" for km in range(0, 80_001, 10_000))
    confirm(upload(f"Distance [km],CO,HC+NOx\n{rows}", "ageing"))
    # The line gives 1.4 at 80,000 km and 1.032 at 6,400 km.
    assert float(assess(report).result["tests"]["type_5"]["deterioration_factors"]["co"]) == pytest.approx(
        1.357
    )


def test_a_production_sample_makes_an_entry_for_each_vin(cast, upload, confirm):
    subject = sample_dossier("70-220-euro4")
    report = open_report(
        cast.officer,
        laboratory=cast.engineer.organisation,
        manufacturer=cast.manufacturer.organisation,
        title="Check",
        dossier={
            **subject,
            "purpose": "production",
            "approved": {"date": "2025-01-01", "vehicle": subject["vehicle"]},
        },
    )
    rows = "VIN,CO,HC,NOx\nXXA001,0.4,0.04,0.03\nXXA002,0.5,0.05,0.03\n"
    with pytest.raises(Invalid, match="Row 4: This vehicle counts already"):
        confirm(upload(rows + "XXA001,0.4,0.04,0.03\n", "sample", report))
    assert sorted(confirm(upload(rows, "sample", report)).entries.values_list("vin", flat=True)) == [
        "XXA001",
        "XXA002",
    ]


def test_an_hc_recording_takes_the_place_of_its_bag_s_reading(cast, confirm):
    report = sample_report(cast, fuel="leaded_petrol")
    (run,) = enter_tests(cast.engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    before = assess(report).result["tests"]["type_1"]["runs"][0]["measured"]["hc"]
    # A ramp whose mean is the example's 92 ppm C.
    file = ContentFile(b"Time [s],THC [ppm C]\n0,46\n780,138\n", "fid.csv")
    with pytest.raises(Invalid, match="no bag 2"):
        uploads.upload_log(cast.engineer, run, file, kind="hc_recording", bag=2)
    confirm(uploads.upload_log(cast.engineer, run, file, kind="hc_recording"), reason="From the heated FID")
    run.refresh_from_db()
    assert "hc_ppmc" not in run.readings["bags"][0]["exhaust"]
    assert assess(report).result["tests"]["type_1"]["runs"][0]["measured"]["hc"] == before


def test_an_import_through_the_pages(cast, report, client_as):
    client = client_as(cast.engineer)
    start = reverse("measurements:import-start", args=[report.pk])
    assert "Choose a file" in client.post(start, {"to": "results:type_1.runs"}).text
    url = client.post(
        start, {"to": "results:type_1.runs", "file": ContentFile(UNKNOWN.encode(), "rig.csv")}
    ).url
    asking = client.get(url).text
    assert ("No heading says" in asking, "The start of the file" in asking) == (True, True)
    answers = {"columns-co": "A", "columns-hc_nox": "B", "units-co": "mg/km", "units-hc_nox": "mg/km"}
    assert "from mg/km" in client.post(f"{url}answers/", answers, follow=True).text
    assert "Enter the day of the test" in client.post(url, {"revision": 2}).text
    done = client.post(url, {"revision": 2, "tested_on": "2026-03-02"})
    assert done.url == reverse("measurements:report", args=[report.pk])
    assert "rig.csv" in client.get(reverse("measurements:entry", args=[report.entries.get().pk])).text


def test_a_stored_reading_opens_without_the_keys_for_sideways_tables(cast, upload, client_as, api_as):
    read = upload(RESULTS)
    del read.understood["sideways"], read.understood["rows"][0]["place"]
    read.save()
    assert "Row 2" in client_as(cast.engineer).get(reverse("measurements:import", args=[read.pk])).text
    assert api_as(cast.engineer).get(f"/api/v1/imports/{read.pk}/").json()["understood"]["sideways"] is False


def test_an_id_of_any_size_that_the_database_takes_is_looked_up(cast, api_as):
    body = {"kind": "results", "report": 2**40, "file": ContentFile(RESULTS.encode(), "rig.csv")}
    assert api_as(cast.engineer).post("/api/v1/imports/", body, format="multipart").status_code == 404


def test_an_import_through_the_api(cast, report, api_as):
    api = api_as(cast.engineer)
    body = {"kind": "results", "report": report.pk, "file": ContentFile(UNKNOWN.encode(), "rig.csv")}
    created = api.post("/api/v1/imports/", body, format="multipart").json()
    assert (created["state"], created["understood"]["problems"][0]["question"]) == ("questions", "columns")
    read = api.post(f"{created['url']}answers/", ANSWERS).json()
    assert read["outcome"]["entries"][0]["readings"] == {"results": {"co": "1.9", "hc_nox": "0.5"}}
    done = api.post(
        f"{created['url']}confirm/", {"revision": read["revision"], "tested_on": "2026-03-02"}
    ).json()
    assert (done["state"], done["entries"]) == ("imported", [report.entries.get().pk])
    assert api.post(f"{created['url']}discard/").status_code == 409
    assert api.get(f"/api/v1/imports/?report={report.pk}").json()["results"][0]["name"] == "rig.csv"
    assert api.get("/api/v1/workbooks/bags/").content.startswith(b"PK")

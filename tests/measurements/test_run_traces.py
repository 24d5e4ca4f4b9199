"""A speed trace that is attached to a run."""

from xml.etree import ElementTree

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from homologa.demo.files import lagging, speed_log
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import enter_tests, sample_report
from measurements.selectors.assessment import assess
from measurements.selectors.traces import trace_of
from measurements.services.entries import void_entry
from measurements.services.imports import confirm_import, record_reasons
from measurements.services.reports import abandon_report, correct_report, redescribe_report, sign_report
from measurements.services.uploads import upload_log
from web.errors import Conflict, Invalid


@pytest.fixture
def run(cast):
    return enter_tests(cast.engineer, sample_report(cast))[0]


@pytest.fixture
def attach(cast):
    def to(run, cycle="nedc", reason="", **driving):
        file = ContentFile(speed_log("r83-02", cycle, **driving), "rollers.csv")
        return confirm_import(
            cast.engineer, upload_log(cast.engineer, run, file, kind="trace"), revision=1, reason=reason
        )

    return to


def speeding(second):
    return 5 * (70 < second < 75)


def signed(cast, report):
    report.refresh_from_db()
    return sign_report(cast.engineer, report, revision=report.revision)


def test_a_deviation_blocks_the_run_until_it_has_a_lawful_reason(cast, run, attach):
    trace = attach(run, starts_at_s=30, change=lagging)
    assert assess(run.report).verdict == "incomplete"
    with pytest.raises(Conflict, match="No lawful reason is recorded for deviation 1"):
        signed(cast, run.report)
    with pytest.raises(Invalid, match="does not accept this reason"):
        record_reasons(cast.engineer, run, trace_id=trace.pk, reasons={1: "no_brakes"})
    record_reasons(cast.engineer, run, trace_id=trace.pk, reasons={1: "full_throttle"}, remarks="Pedal down.")
    report = signed(cast, run.report)
    (deviation,) = report.record["entries"][0]["checks"]["trace"]["deviations"]
    assert report.verdict == "pass"
    assert deviation["reason"].endswith("full throttle (UN R83, Annex 4, 2.3.1). Pedal down.")


def test_too_fast_has_no_lawful_reason_so_the_run_must_be_voided(cast, run, attach):
    trace = attach(run, change=speeding)
    with pytest.raises(Invalid, match="does not accept"):
        record_reasons(cast.engineer, run, trace_id=trace.pk, reasons={1: "full_throttle"})
    void_entry(cast.engineer, run, reason="Driven too fast")
    assert assess(run.report).obstacles == []


def test_a_trace_is_replaced_only_with_a_reason_and_both_files_stay(run, attach):
    attach(run, change=speeding)
    with pytest.raises(Invalid, match="Say why"):
        attach(run)
    attach(run, reason="The log of another cell")
    checks = assess(run.report).entries[0].checks
    assert checks["trace"]["verdict"] == "within"
    assert [file["reason"] for file in checks["files"]["files"]] == ["", "The log of another cell"]


def test_another_cycle_cannot_be_attached(run, attach):
    with pytest.raises(Conflict, match="does not hold the run's cycle"):
        attach(run, "urban")


@pytest.mark.parametrize(("km", "codes"), [("4.052", []), ("4.2", ["trace_distance"])])
def test_the_driven_distance_is_compared_with_the_bags(cast, attach, km, codes):
    readings = {**WORKED_EXAMPLE, "bags": [{**WORKED_EXAMPLE["bags"][0], "distance_km": km}]}
    (run,) = enter_tests(
        cast.engineer, sample_report(cast, fuel="leaded_petrol"), {"type_1": {"runs": [readings]}}
    )
    attach(run, "urban")
    assert [finding["code"] for finding in trace_of(run)["findings"]] == codes


def test_a_change_of_gearbox_demands_the_trace_again(cast, run, attach):
    attach(run)
    subject = run.report.subject
    redescribe_report(
        cast.officer,
        run.report,
        dossier={**subject, "vehicle": {**subject["vehicle"], "transmission": "cvt"}},
    )
    assert "Attach it again" in str(assess(run.report).obstacles[0])


def test_a_correction_keeps_the_trace_and_its_reasons_but_not_an_abandoned_version_s(cast, run, attach):
    trace = attach(run, change=lagging)
    record_reasons(cast.engineer, run, trace_id=trace.pk, reasons={1: "full_throttle"})
    report = signed(cast, run.report)
    second = correct_report(cast.engineer, report, reason="Doubt")
    record_reasons(cast.engineer, second.entries.get(first_version=run), trace_id=trace.pk, reasons={1: ""})
    assert assess(second).verdict == "incomplete"
    abandon_report(cast.officer, second)
    assert assess(correct_report(cast.engineer, report, reason="Again")).verdict == "pass"


def test_a_trace_through_the_pages(cast, run, client_as):
    client, page = client_as(cast.engineer), reverse("measurements:entry", args=[run.pk])
    file = ContentFile(speed_log("r83-02", "nedc", change=lagging), "rollers.csv")
    url = client.post(reverse("measurements:attach-trace", args=[run.pk]), {"file": file}).url
    assert "Too slow for" in client.get(url).text
    assert "No lawful reason is recorded" in client.post(url, {"revision": 1}, follow=True).text
    reasons = reverse("measurements:deviation-reasons", args=[run.pk])
    form = client.get(reasons).context["form"]
    assert (
        client.post(reasons, {"trace_id": form["trace_id"].value(), "reasons.1": "full_throttle"}).url == page
    )
    seen = client_as(cast.officer).get(page).text
    assert "could not keep up at full throttle" in seen
    assert "Record reasons" not in seen


def test_a_trace_through_the_api(cast, run, api_as):
    api = api_as(cast.engineer)
    body = {
        "kind": "trace",
        "run": run.pk,
        "file": ContentFile(speed_log("r83-02", "nedc", change=lagging), "log.csv"),
    }
    url = api.post("/api/v1/imports/", body, format="multipart").json()["url"]
    assert api.post(f"{url}confirm/", {"revision": 1}).json()["outcome"]["trace"]["verdict"] == "deviates"
    given = {"run": run.pk, "reasons": [{"number": 1, "reason": "full_throttle"}]}
    assert api.post(f"{url}deviation-reasons/", given).json()["findings"] == []
    assert ElementTree.fromstring(api.get(f"{url}chart/").content).get("aria-label").endswith("marked: 1.")

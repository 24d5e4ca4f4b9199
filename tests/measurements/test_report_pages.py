from datetime import timedelta

import pytest
from django.urls import reverse

from homologa.demo import after_grant
from homologa.demo.cases import granted
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import enter_tests, sample_report, signed_report
from measurements.models import Entry, Instrument, TestReport
from measurements.selectors.assessment import assess
from measurements.services.entries import correct_entry
from tests.measurements.pages import fields_of, submit, typed
from web import clock

EXAMPLE = typed(WORKED_EXAMPLE, "readings")
VOLUME, CO = "readings.bags.0.volume_l", "readings.bags.0.exhaust.co_ppm"


@pytest.fixture
def engineer(cast, client_as):
    return client_as(cast.engineer)


@pytest.fixture
def report(cast):
    return sample_report(cast, fuel="leaded_petrol", unladen_mass_kg="900")


def page_of(client, route, *arguments):
    page = client.get(reverse(f"measurements:{route}", args=arguments))
    assert page.status_code == 200
    return page


def test_the_worked_example_is_typed_in_with_decimal_commas_and_saved_once(engineer, report):
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    commas = {name: text.replace(".", ",") for name, text in EXAMPLE.items()}
    assert [submit(engineer, page, commas).status_code for _ in range(2)] == [302, 302]
    assert Entry.objects.get().readings == WORKED_EXAMPLE
    verdict = page_of(engineer, "report-verdict", report.pk).text
    # The example's printed figures: the dilution factor, and CO in g.
    assert "8.09081" in verdict
    assert ">30.53<" in verdict


def test_the_task_list_gives_the_settings_and_only_the_tests_that_are_needed(engineer, report):
    page = page_of(engineer, "report", report.pk).text
    assert all(words in page for words in ("Urban cycle", "910 kg", "Type II:", "Type III:"))
    assert "Type IV" not in page
    assert engineer.get(reverse("measurements:entry-add", args=[report.pk, "type_4"])).status_code == 404


def test_a_slip_and_an_implausible_value_are_shown_together_and_nothing_typed_is_lost(engineer, report):
    wrong = EXAMPLE | {CO: "47O", "readings.ambient.pressure_kpa": "1013", "tested_on": "2999-01-01"}
    page = submit(engineer, page_of(engineer, "entry-add", report.pk, "type_1.runs"), wrong)
    assert page.context["form"].errors.keys() == {CO, "readings.ambient.pressure_kpa", "tested_on"}
    assert f'href="#id_{CO}">Bag 1, Exhaust sample, CO: ' in page.text
    assert fields_of(page).items() >= wrong.items()
    assert not Entry.objects.exists()


def test_a_bag_is_added_without_saving_anything(engineer, report):
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    page = submit(engineer, page, EXAMPLE, press={"add_row": "readings.bags"})
    assert (fields_of(page)[VOLUME], fields_of(page)["readings.bags.1.volume_l"]) == ("51961", "")
    assert "There is a problem" not in page.text
    assert not Entry.objects.exists()


def test_unfinished_work_comes_back_as_it_was_typed(engineer, report):
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    submit(engineer, page, {VOLUME: "ask the <rig>"}, press={"unfinished": ""})
    entry = Entry.objects.get()
    assert "ask the &lt;rig&gt;" in page_of(engineer, "entry", entry.pk).text
    page = page_of(engineer, "entry-edit", entry.pk)
    assert fields_of(page)[VOLUME] == "ask the <rig>"
    assert submit(engineer, page, EXAMPLE).status_code == 302
    assert assess(report).result["tests"]["type_1"]["verdict"] == "pass"


def test_the_second_engineer_is_warned_keeps_their_figures_and_may_then_insist(cast, engineer, report):
    [run] = enter_tests(cast.engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    page = page_of(engineer, "entry-edit", run.pk)
    theirs = run.readings | {"conditions": run.readings["conditions"] | {"soak_h": "20"}}
    correct_entry(cast.engineer, run, revision=1, readings=theirs, reason="Soak misread")
    page = submit(engineer, page, {CO: "480", "reason": "CO misread"})
    assert "Someone else changed this entry" in page.text
    assert (fields_of(page)[CO], Entry.objects.get().readings) == ("480", theirs)
    assert submit(engineer, page).status_code == 302
    assert "from <del>470 ppm</del> to <strong>480 ppm</strong>" in page_of(engineer, "entry", run.pk).text


def test_a_run_names_its_instruments_and_a_change_to_them_is_a_correction(cast, engineer, report):
    bench = Instrument.objects.create(laboratory=cast.engineer.organisation, name="Bench", kind="other")
    Instrument.objects.create(laboratory=cast.other_engineer.organisation, name="Theirs", kind="other")
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    assert "Theirs" not in page.text
    submit(engineer, page, EXAMPLE)
    page = page_of(engineer, "entry-edit", Entry.objects.get().pk)
    submit(engineer, page, {"instruments": bench.pk, "reason": "Left out"})
    assert Entry.objects.get().corrections[0]["changes"] == [
        {"label": "Instruments", "before": "", "after": "Bench"}
    ]
    following = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    assert fields_of(following)["instruments"] == str(bench.pk)


def test_a_request_for_ten_tests_is_offered_only_when_they_are_open(cast, engineer):
    report, offer = sample_report(cast, fuel="diesel"), "Record a request for ten tests"
    assert offer not in page_of(engineer, "report", report.pk).text
    # Three times 103 % of the limit of 0.97 g/km.
    runs = [{"results": {"co": "0.6", "hc_nox": "1.0", "pm": "0.05"}} for _ in range(3)]
    enter_tests(cast.engineer, report, {"type_1": {"runs": runs}})
    assert offer in page_of(engineer, "report", report.pk).text
    submit(engineer, page_of(engineer, "entry-add", report.pk, "type_1"), {"readings.extend_to_ten": "on"})
    assert "3 of 10 tests are done" in page_of(engineer, "report", report.pk).text


def test_a_run_is_voided_with_a_reason_that_the_verdict_shows(cast, engineer, report):
    [run] = enter_tests(cast.engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    page = page_of(engineer, "entry-void", run.pk)
    assert submit(engineer, page).context["form"].errors.keys() == {"reason"}
    submit(engineer, page, {"reason": "A <b>leak</b>"})
    for route in ("report", "report-verdict", "report-history"):
        assert "A &lt;b&gt;leak" in page_of(engineer, route, report.pk).text


def test_an_undecided_report_is_not_signed_by_one_click(engineer, report):
    sign = reverse("approvals:report-sign", args=[report.pk])
    page = submit(engineer, page_of(engineer, "report-review", report.pk), url=sign)
    assert page.context["form"].errors.keys() == {"accept_undecided", "remarks"}
    submit(engineer, page, {"accept_undecided": "on", "remarks": "The engine seized."})
    assert TestReport.objects.get().verdict == "incomplete"


def test_a_report_is_signed_as_it_was_read_and_then_corrected(cast, engineer, report):
    stale, sign = (
        page_of(engineer, "report-review", report.pk),
        reverse("approvals:report-sign", args=[report.pk]),
    )
    enter_tests(cast.engineer, report)
    page = submit(engineer, stale, url=sign)
    assert "The report changed after you opened it" in page.text
    submit(engineer, page, {"submitted_on": "2020-02-03", "sampling_system": "cfv", "absorbed_power": "2 kW"})
    signed = page_of(engineer, "report", report.pk).text
    assert "Critical-flow venturi" in signed
    assert "Power absorbed by the dynamometer" in signed
    page = page_of(engineer, "report-correction", report.pk)
    reply = submit(
        engineer,
        page,
        {"reason": "A typing error"},
        url=reverse("approvals:report-correct", args=[report.pk]),
    )
    assert reply.url == reverse("measurements:report", args=[report.corrections.get().pk])
    assert "A correction is under way" in page_of(engineer, "report", report.pk).text


def test_readings_sent_after_the_signing_are_shown_again_and_not_saved(cast, engineer, report):
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    enter_tests(cast.engineer, report)
    submit(
        engineer,
        page_of(engineer, "report-review", report.pk),
        url=reverse("approvals:report-sign", args=[report.pk]),
    )
    page = submit(engineer, page, EXAMPLE)
    assert "is signed" in page.text
    assert (fields_of(page)[VOLUME], report.entries.filter(part="type_1.runs").count()) == ("51961", 1)


def test_the_authority_reads_but_cannot_enter_and_an_outsider_finds_nothing(cast, client_as):
    report = signed_report(cast)
    officer, outsider = client_as(cast.officer), client_as(cast.other_engineer)
    assert report.number in officer.get(reverse("measurements:reports"), {"search": "sample"}).text
    assert report.number not in outsider.get(reverse("measurements:reports")).text
    assert "Start a correction" not in page_of(officer, "report", report.pk).text
    edit = reverse("measurements:entry-edit", args=[report.entries.first().pk])
    assert (officer.get(edit).status_code, outsider.get(edit).status_code) == (403, 404)


def test_a_run_outside_its_conditions_says_at_once_that_it_does_not_count(engineer, report):
    page = page_of(engineer, "entry-add", report.pk, "type_1.runs")
    saved = submit(engineer, page, EXAMPLE | {"readings.conditions.soak_h": "4"})
    assert (
        "is saved, but does not count. Soak: 4 h, where at least 6 h is needed."
        in engineer.get(saved.url).text
    )
    assert "It does not count" in page_of(engineer, "entry", Entry.objects.get().pk).text


def test_the_kind_of_a_file_is_not_guessed_where_a_test_takes_several(engineer, report):
    start = reverse("measurements:import-start", args=[report.pk])
    assert "to" not in fields_of(engineer.get(start, {"part": "type_1.runs"}))
    chosen = fields_of(engineer.get(start, {"part": "type_1.runs", "kind": "results"}))
    assert chosen["to"] == "results:type_1.runs"


def help_of(page, path):
    return page.context["form"].fields[f"readings.{path}"].help_text.replace("\N{NO-BREAK SPACE}", " ")


def test_a_condition_shows_its_lawful_range(cast, engineer):
    report = sample_report(cast)
    run, enclosure = (page_of(engineer, "entry-add", report.pk, part) for part in ("type_1.runs", "type_4"))
    # R83, Annex 4: 6.1.1, 3.1.1, 5.3.1 and 7.2.1; Annex 7: 5.4.6 and 5.1.12.
    assert help_of(run, "ambient.temperature_c") == "20 to 30 °C."
    assert "5.5 to 12.2 g/kg" in help_of(run, "ambient.relative_humidity_pct")
    assert help_of(run, "conditions.odometer_km") == "At least 3000 km."
    assert help_of(run, "conditions.oil_temperature_c") == "Within 2 °C of the soak temperature."
    assert help_of(run, "conditions.analysis_delay_min") == "At most 20 min."
    assert help_of(enclosure, "hot_soak.final.temperature_k") == "296 to 304 K (22.85 to 30.85 °C)."
    assert help_of(enclosure, "conditions.soak_h") == "10 to 36 h."


@pytest.mark.parametrize(
    ("part", "path", "text", "advice"),
    [
        ("type_4", "hot_soak.final.temperature_k", "24,5", "This is in K. For 24.5 °C, enter 297.65."),
        ("type_1.runs", "ambient.temperature_c", "296.2", "This is in °C. For 296.2 K, enter 23.05."),
    ],
)
def test_a_temperature_in_the_other_scale_is_pointed_out(cast, engineer, part, path, text, advice):
    page = page_of(engineer, "entry-add", sample_report(cast).pk, part)
    refused = submit(engineer, page, {f"readings.{path}": text})
    assert refused.context["form"].errors[f"readings.{path}"] == [advice]


def test_the_next_vehicle_of_a_sample_starts_like_the_last_but_without_its_readings(cast, engineer):
    report = after_grant.planned(cast, granted(cast, "70-220-euro4").approval).report
    first = page_of(engineer, "entry-add", report.pk, "type_1.sample")
    day = str(clock.today() - timedelta(days=1))
    declared = typed({"_way": 4, "results": {"co": "0.5", "hc": "0.05", "nox": "0.04"}}, "readings")
    saved = submit(
        engineer, first, declared | {"vin": "XXXEXAMPLE0000001", "tested_on": day}, press={"another": ""}
    )

    second = engineer.get(saved.url)
    kept = {
        name: text
        for name, text in fields_of(second).items()
        if text and name not in ("once", "csrfmiddlewaretoken")
    }
    assert kept == {"readings._way": "4", "tested_on": day}
    assert "sampled vehicle 1 is saved" in second.text
    assert "Test vehicle 2" in second.text

from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, transaction
from django.urls import reverse

import limits
from accounts import audit
from engine.laboratory.catalogue import CHECKS
from homologa.demo.check_readings import READINGS
from homologa.demo.equipment import calibrate, instrument
from limits.laboratory import laboratory_rules
from measurements.forms.laboratory import CheckForm
from measurements.models import FuelBatch, Instrument, LaboratoryCheck
from measurements.selectors.laboratory import due_for
from measurements.services.laboratory import add_item
from web import clock

REGIME = "r83-02"


def subject_of(cast, kind):
    subject = CHECKS[kind].subjects[0]
    if subject == "fuel":
        return add_item(cast.engineer, FuelBatch, name="Drum", fuel="diesel")
    return None if subject == "vehicle" else instrument(cast.engineer, subject)


def sheet(item, regime, kind):
    """The form's address, and what a browser posts once the sample's readings are typed into it."""
    typed = CheckForm(item=item, regime=regime, kind=kind, values=READINGS[kind]).initial
    url = reverse(
        f"measurements:{item.route if item else 'road-load'}-check",
        args=[*([item.pk] if item else []), regime, kind],
    )
    return url, {**typed, "vehicle": "Example 1.6", "record": "yes"}


@pytest.mark.parametrize("kind", CHECKS)
def test_every_check_can_be_typed_in_recorded_and_read(cast, client_as, kind):
    regime = [each.id for each in limits.regimes() if kind in laboratory_rules(each.id)][-1]
    url, typed = sheet(subject_of(cast, kind), regime, kind)
    client = client_as(cast.engineer)
    page = client.post(url, typed, follow=True)
    check = LaboratoryCheck.objects.get()
    assert "The check passed." in page.text
    assert CHECKS[kind].readings.model_validate(check.readings) == CHECKS[kind].readings.model_validate(
        READINGS[kind]
    )


def test_calculating_stores_nothing_and_every_error_comes_at_once_with_what_was_typed(cast, client_as):
    url, typed = sheet(subject_of(cast, "pump"), REGIME, "pump")
    client = client_as(cast.engineer)
    assert (
        "Intercept D₀"
        in client.post(url, {key: value for key, value in typed.items() if key != "record"}).text
    )
    slips = {
        "readings.pressure_kpa": "1009",
        "readings.speeds.0.points.2.period_s": "3oo",
        "checked_on": clock.today() + timedelta(days=1),
    }
    page = client.post(url, typed | slips)
    assert set(page.context["form"].errors) == set(slips)
    assert 'value="3oo"' in page.text
    assert not LaboratoryCheck.objects.exists()


def test_a_check_keeps_its_file_never_changes_and_is_corrected_by_voiding(cast, client_as):
    analyser = subject_of(cast, "converter")
    url, typed = sheet(analyser, REGIME, "converter")
    client = client_as(cast.engineer)
    client.post(
        url,
        typed | {"readings.converted_with_ozone_ppm": "17,0", "file": SimpleUploadedFile("log.txt", b"71")},
    )
    check = LaboratoryCheck.objects.get()
    assert (check.verdict, check.readings["converted_with_ozone_ppm"]) == ("fail", "17.0")
    assert client.get(f"{check.get_absolute_url()}file/").content == b"71"
    with pytest.raises(DatabaseError), transaction.atomic():
        LaboratoryCheck.objects.update(verdict="pass")
    page = client.post(f"{check.get_absolute_url()}void/", {"reason": "<b>Swapped</b> digits"}, follow=True)
    assert "&lt;b&gt;Swapped&lt;/b&gt; digits" in page.text
    assert 'value="17.0"' in client.get(page.context["again_url"]).text
    assert [entry.action for entry in audit.history(analyser)] == [
        "check.voided",
        "check.recorded",
        "equipment.added",
    ]
    assert not list(audit.faults())


def test_the_register_takes_an_instrument_once_and_retires_it(cast, client_as):
    client = client_as(cast.engineer)
    add = reverse("measurements:instrument-add")
    assert "Missing" in client.post(add, {"name": "Rollers", "kind": "dynamometer"}, follow=True).text
    assert "has this name" in client.post(add, {"name": "rollers", "kind": "fid"}).text
    rollers = Instrument.objects.get()
    client.post(f"{rollers.get_absolute_url()}change/", {"name": "Rollers", "retired_on": "2020-01-01"})
    assert "Last in use on 1 Jan 2020" in client.get(reverse("measurements:laboratory")).text
    assert not due_for(cast.engineer)


def test_what_blocks_falls_due_first_then_what_is_nearest(cast):
    for name, kind, days in (
        ("Fresh", "fid", 1),
        ("Soon", "fid", 20),
        ("Sooner", "fid", 25),
        ("Late", "fid", 40),
    ):
        calibrate(
            cast.engineer, instrument(cast.engineer, kind, name), REGIME, clock.today() - timedelta(days=days)
        )
    assert [standing.item.name for standing, _ in due_for(cast.engineer)] == ["Late", "Sooner", "Soon"]
    assert not due_for(cast.other_engineer)


def test_a_check_falls_due_under_each_regime_that_the_laboratory_works_under(cast):
    dynamometer = instrument(cast.engineer, "dynamometer")
    calibrate(cast.engineer, dynamometer, "r83-01", clock.today() - timedelta(days=40), "annex_4a")
    calibrate(cast.engineer, dynamometer, "70-220-euro4", clock.today())
    assert [(duty.kind, duty.state) for _, duty in due_for(cast.engineer)] == [
        ("dynamometer_annex_4a", "overdue")
    ]


def test_a_form_asks_only_for_what_its_regime_uses():
    asked = {
        regime: CheckForm(item=None, regime=regime, kind="torque").fields
        for regime in (REGIME, "70-220-euro3")
    }
    assert set(asked["70-220-euro3"]) - set(asked[REGIME]) == {
        "readings.rolling_share",
        "readings.rolling_correction_per_c",
    }


def test_the_register_takes_no_more_queries_as_it_grows(cast, client_as, django_assert_max_num_queries):
    for number in range(12):
        calibrate(
            cast.engineer, instrument(cast.engineer, "nox_analyser", f"No. {number}"), REGIME, clock.today()
        )
    client = client_as(cast.officer)
    with django_assert_max_num_queries(12):
        assert "No. 11" in client.get(reverse("measurements:laboratory")).text


def test_only_its_laboratory_keeps_a_register_and_only_the_authority_sees_it_too(cast, client_as):
    dynamometer = calibrate(cast.engineer, instrument(cast.engineer, "dynamometer"), REGIME, clock.today())
    item, check = dynamometer.get_absolute_url(), dynamometer.checks.get().get_absolute_url()
    acts = [f"{item}change/", f"{check}void/", sheet(dynamometer, REGIME, "dynamometer")[0]]
    for user, reads, writes in (
        (cast.officer, 200, 403),
        (cast.other_engineer, 404, 404),
        (cast.manufacturer, 404, 404),
    ):
        client = client_as(user)
        assert {client.get(url).status_code for url in (item, check)} == {reads}
        assert {client.post(url).status_code for url in acts} == {writes}

"""A request names a record by its id. One that is someone else's is answered like one that does not exist."""

import pytest
from django.urls import reverse

from approvals.workflow import State
from homologa.demo.cases import case_in, granted, open_report_of
from homologa.demo.equipment import fuel_batch, instrument
from web import clock

NONE = 987_654


def assert_alike(send, theirs):
    answers = [send(pk) for pk in (theirs.pk, NONE)]
    assert [answer.status_code for answer in answers] == [400, 400]
    assert answers[0].text == answers[1].text.replace(str(NONE), str(theirs.pk))


def test_a_manufacturer_cannot_name_a_rival_s_records(cast, api_as, client_as):
    own, rival = granted(cast), granted(cast, applicant=cast.other_manufacturer, name="Secret")
    api, browser = api_as(cast.manufacturer), client_as(cast.manufacturer)
    start = {"regime": "r83-02", "answers": {"make": "Example", "type": "New"}}
    notify = reverse("api:notify-modification", args=[own.approval_id])
    differences = reverse("api:differences", args=[own.version_id])

    assert_alike(lambda pk: api.post(notify, {"description": "Heavier.", "issue": pk}), rival)
    assert_alike(lambda pk: api.get(differences, {"against": pk}), rival.version)
    for key, theirs in (("copy_of", rival.application), ("manufacturer", rival.manufacturer)):
        assert_alike(lambda pk, key=key: api.post(reverse("api:applications"), start | {key: pk}), theirs)
    typed = {"regime": "r83-02", "make": "Example", "type": "New", "manufacturer": own.manufacturer_id}
    for page, body, key in (
        (reverse("approvals:start"), typed | {"copy_of": rival.application_id}, "copy_of"),
        (
            reverse("approvals:notify-modification", args=[own.approval_id]),
            {"description": "Heavier.", "issue": rival.pk},
            "issue",
        ),
    ):
        answer = browser.post(page, body)
        assert key in answer.context["form"].errors
        assert "Secret" not in answer.text


def test_a_laboratory_cannot_name_another_s_equipment(cast, api_as):
    report = open_report_of(case_in(State.TESTING, cast))
    api, today = api_as(cast.engineer), clock.today()
    run = {"part": "type_1.runs", "tested_on": today, "readings": {"results": {"co": 1, "hc_nox": 0.4}}}
    entries = reverse("api:report-entries", args=[report.pk])
    check = {"regime": "r83-02", "kind": "certificate", "readings": {}, "checked_on": today}
    theirs = instrument(cast.other_engineer, "fid")

    assert_alike(lambda pk: api.post(entries, run | {"instruments": [pk]}), theirs)
    assert_alike(
        lambda pk: api.post(entries, run | {"fuel_batch": pk}),
        fuel_batch(cast.other_engineer, "diesel", "r83-02", today),
    )
    assert_alike(
        lambda pk: api.post(reverse("api:laboratory-check-list"), check | {"instrument": pk}), theirs
    )


@pytest.mark.parametrize(
    "written", [lambda pk: pk + 0.5, lambda pk: 10**30, lambda pk: True, lambda pk: [pk]]
)
def test_an_id_is_a_whole_number_and_is_never_rounded_to_one(cast, api_as, written):
    case = case_in(State.SUBMITTED, cast)

    answer = api_as(cast.officer).post(
        reverse("api:application-assign", args=[case.pk]), {"officer": written(cast.officer.pk)}
    )

    assert (answer.status_code, answer.json()["errors"][0]["path"]) == (400, "officer")

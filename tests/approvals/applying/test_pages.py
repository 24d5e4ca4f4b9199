"""The pages as a browser without JavaScript uses them."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from approvals.models import Draft
from approvals.services.queries import ask
from homologa.demo import applying
from limits import information


@pytest.fixture
def application(cast):
    return applying.draft(cast.other_manufacturer, "r83-02")


@pytest.fixture
def client(cast, client_as):
    return client_as(cast.other_manufacturer)


def section(application, key="general"):
    return reverse("approvals:draft-section", args=[application.pk, key])


def boxes(page):
    return dict(page.context["form"].data)


def answers():
    return Draft.objects.get().answers


@pytest.mark.parametrize("regime", ["r83-02", "70-220-1978", "70-220-euro4", "72-306"])
def test_every_section_can_be_sent_back_unchanged_and_the_whole_submitted(cast, client, regime):
    application = applying.draft(cast.other_manufacturer, regime)
    revision = Draft.objects.get().revision
    check = reverse("approvals:draft-check", args=[application.pk])

    url, visited = section(application), 0
    while url != check:
        url, visited = client.post(url, boxes(client.get(url)) | {"continue": ""}).url, visited + 1
    client.post(check, {"revision": revision})

    application.refresh_from_db()
    assert (application.state, visited) == ("submitted", len(information.document(regime).sections))
    assert b"EX-1" in client.get(reverse("approvals:version", args=[application.version_id])).content


def test_a_wrong_answer_is_saved_and_shown_beside_its_box(client, application):
    url = section(application)

    page = client.post(url, boxes(client.get(url)) | {"seats": "five", "continue": ""}, follow=True)

    assert page.request["PATH_INFO"] == url
    assert list(page.context["form"].errors) == ["seats"]
    assert answers()["seats"] == boxes(page)["seats"] == "five"


def test_a_section_that_gains_questions_is_shown_again(client, application):
    url = section(application, "fuel-feed")
    before = client.get(url)

    after = client.post(url, boxes(before) | {"carburettor": "true", "continue": ""}, follow=True)

    assert b'id="item-carburettor_make" hidden' in before.content
    assert b'id="item-carburettor_make">' in after.content


def test_a_clash_keeps_both_editors_words_until_one_is_chosen(cast, client, client_as, application):
    url, colleague = section(application), client_as(cast.representative)
    mine, theirs = boxes(client.get(url)), boxes(colleague.get(url))
    colleague.post(url, theirs | {"seats": "4", "mark_position": "Under the bonnet"})

    page = client.post(url, mine | {"seats": "7", "max_mass_kg": "1700"})

    assert "Demo Representative changed this to “4”" in page.context["form"].errors["seats"][0]
    assert [answers()[name] for name in ("seats", "max_mass_kg", "mark_position")] == [
        "4",
        "1700",
        "Under the bonnet",
    ]
    client.post(url, boxes(page))
    assert (answers()["seats"], answers()["mark_position"]) == ("7", "Under the bonnet")


def test_saving_as_one_types_never_takes_a_colleagues_change_as_seen(cast, client, client_as, application):
    url = section(application)
    mine = boxes(client.get(url))
    client_as(cast.representative).post(url, mine | {"seats": "4"})

    state = client.post(url, mine | {"max_mass_kg": "1700", "autosave": ""}).json()

    assert (state["saved"], state["seen"]["max_mass_kg"], state["seen"]["seats"]) == (True, "1700", "5")


def test_what_was_typed_stays_when_a_colleague_has_submitted_meanwhile(cast, client, application):
    url = section(application)
    mine = boxes(client.get(url))
    applying.change(cast.representative, application)

    page = client.post(url, mine | {"seats": "7"})

    assert boxes(page)["seats"] == "7"
    assert "Submitted" in page.context["form"].non_field_errors()[0]


def test_files_are_attached_and_removed_with_the_section_and_a_bad_one_loses_nothing(client, application):
    url = section(application, "intake-and-exhaust")
    uploads = {
        "file-air_filter": SimpleUploadedFile("filter.pdf", b"%PDF-1.4"),
        "file-exhaust_system": SimpleUploadedFile("pipe.pdf", b"no PDF"),
    }

    page = client.post(url, boxes(client.get(url)) | uploads | {"air_filter_make": "Other"})

    drawing = Draft.objects.get().drawings.get(fact="air_filter")
    assert list(page.context["form"].errors) == ["exhaust_system"]
    assert answers()["air_filter_make"] == "Other"
    assert (
        client.get(reverse("approvals:draft-drawing", args=[application.pk, drawing.pk])).content
        == b"%PDF-1.4"
    )
    client.post(url, boxes(page) | {"remove": drawing.pk})
    assert not Draft.objects.get().drawings.filter(fact="air_filter").exists()


def test_the_check_page_names_the_tests_and_limits(client, application):
    text = client.get(reverse("approvals:draft-check", args=[application.pk])).text

    assert all(words in text for words in ("Type IV: evaporation", "2.72 g/km", "1200 kg"))
    assert "Type II:" not in text


def test_the_authority_reads_versions_but_never_the_draft(cast, client_as, application):
    applying.change(cast.other_manufacturer, application)
    ask(cast.officer, application, question="Which tyres?", fact="tyre_dimensions")
    second = applying.change(cast.other_manufacturer, application, tyre_dimensions="<b>185/70</b> R 13 82T")
    officer, rival = client_as(cast.officer), client_as(cast.manufacturer)
    submitted = [
        reverse("approvals:differences", args=[second.pk]),
        reverse("approvals:version", args=[second.pk]),
        reverse("approvals:drawing", args=[second.drawings.get().pk]),
        reverse("approvals:vehicle-type", args=[application.vehicle_type_id]),
    ]

    assert "<ins>&lt;b&gt;185/70&lt;/b&gt;</ins> R 13 82T" in officer.get(submitted[0]).text
    assert [officer.get(url).status_code for url in submitted] == [200] * 4
    assert [rival.get(url).status_code for url in submitted] == [404] * 4
    assert [each.get(section(application)).status_code for each in (officer, rival)] == [404, 404]


def test_a_type_with_only_a_draft_is_listed_for_its_maker_alone(cast, client, client_as, application):
    url = reverse("approvals:vehicle-types")

    assert client.get(url, {"search": "ex-1 specimen"}).context["page"].rows == [application.vehicle_type]
    assert client.get(url, {"search": "ex-9"}).context["page"].rows == []
    assert client_as(cast.officer).get(url).context["page"].rows == []

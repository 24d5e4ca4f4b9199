import pytest
from django.urls import reverse
from playwright.sync_api import expect

from approvals.models import Draft
from approvals.services.drafts import save_answers
from homologa.demo import applying

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]


def test_a_section_saves_itself_reveals_items_and_reports_a_clash(cast, page_as):
    application = applying.draft(cast.other_manufacturer, "r83-02")
    page = page_as(cast.other_manufacturer)
    page.goto(reverse("approvals:draft-section", args=[application.pk, "fuel-feed"]))
    make, count = page.get_by_label("Carburettor: make"), page.get_by_label("Number of carburettors")
    expect(make).to_be_hidden()

    page.locator("#item-carburettor").get_by_label("Yes").check()
    count.fill("two")
    make.fill("Sample")
    expect(page.locator("#item-carburettor_count")).to_contain_text("Give a whole number")
    expect(page.locator("#item-petrol_injection")).to_contain_text("No")

    page.get_by_role("link", name="See what is missing").click()
    expect(page.get_by_text("1 to correct")).to_be_visible()
    assert Draft.objects.get().answers["carburettor_make"] == "Sample"

    page.get_by_role("link", name="Fuel feed", exact=True).click()
    expect(make).to_have_value("Sample")
    save_answers(
        cast.representative, application, {"carburettor_make": "Theirs"}, base=Draft.objects.get().revision
    )
    make.fill("Mine")
    expect(page.locator("#item-carburettor_make")).to_contain_text("changed this to “Theirs”")
    assert Draft.objects.get().answers["carburettor_make"] == "Theirs"

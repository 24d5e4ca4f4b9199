import csv
import io
from datetime import timedelta

import pytest
from django.urls import reverse

from accounts.models import Mandate, Role
from approvals.models import Decision, Ruling
from approvals.services import deciding, handling, queries
from approvals.services.drafts import save_answers
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import advance, case_in, granted
from web import clock

SCRIPT = "<script>alert(1)</script>"


def url(name, case):
    return reverse(f"approvals:{name}", args=[case.pk])


def buttons(clients, case):
    """Who is shown a button, and its words. Every link to an act must open."""
    found = {}
    for role, client in clients.items():
        page = client.get(url("case", case))
        if page.status_code == 404:
            continue
        step = page.context["next"]
        for link in filter(None, [step.url, *page.context["other_acts"]]):
            assert client.get(link).status_code == 200, (role, link)
        if step.button:
            found[role] = step.button
    return found


def test_at_each_step_one_role_has_one_button(cast, client_as):
    clients = {
        role: client_as(getattr(cast, role)) for role in ("manufacturer", "officer", "engineer", "approver")
    }
    assert buttons(clients, case_in(State.DRAFT, cast)) == {"manufacturer": "Continue the draft"}
    assert buttons(clients, case_in(State.QUERIED, cast)) == {"manufacturer": "Answer the queries"}
    assert buttons(clients, case_in(State.WITHDRAWN, cast)) == {}
    case = case_in(State.SUBMITTED, cast)
    for state, expected in {
        State.SUBMITTED: {"officer": "Accept the application"},
        State.TESTING: {"engineer": "Open the test report"},
        State.REVIEW: {"officer": "Recommend a decision"},
        State.RECOMMENDED: {"approver": "Grant"},
        State.GRANTED: dict.fromkeys(clients, "Open the approval"),
    }.items():
        assert buttons(clients, advance(cast, case, state)) == expected
        for role, client in clients.items():
            waiting = [found.pk for found in client.get(reverse("home")).context["mine"]]
            assert (case.pk in waiting) == (role in expected and state != State.GRANTED)


def test_another_organisations_case_is_not_found(cast, client_as):
    case = case_in(State.TESTING, cast, applicant=cast.representative)
    draft = case_in(State.DRAFT, cast)
    assert client_as(cast.representative).get(url("case", case)).status_code == 200
    Mandate.objects.update(ended_at=clock.now())

    for stranger in (cast.manufacturer, cast.other_engineer, cast.partner, cast.representative):
        client = client_as(stranger)
        assert {client.get(url(name, case)).status_code for name in ("case", "verdict", "withdraw")} == {404}
        assert client.post(url("withdraw", case)).status_code == 404
    assert client_as(cast.officer).get(url("case", draft)).status_code == 404
    assert client_as(cast.other_manufacturer).get(url("grant", case)).status_code == 403


@pytest.mark.parametrize("once", ["same", ""])
def test_a_double_click_grants_once_and_shows_the_case(cast, client_as, once):
    case, client = case_in(State.RECOMMENDED, cast), client_as(cast.approver)

    replies = [client.post(url("grant", case), {"revision": case.revision, "once": once}) for _ in range(2)]

    assert [reply.get("Location") for reply in replies] == [url("case", case)] * 2
    assert Decision.objects.get().number == "020001"


def test_what_was_typed_stays_when_the_case_has_moved_on(cast, client_as):
    case, client = case_in(State.RECOMMENDED, cast), client_as(cast.approver)
    typed = {"revision": case.revision, "reason": "My long reasons"}
    handling.set_due_date(cast.officer, case, due_on=clock.today(), reason="Urgent.")

    page = client.post(url("refuse", case), typed)
    assert "has changed since" in page.text
    assert f'name="revision" value="{case.revision + 1}"' in page.text
    queries.ask(cast.officer, case, question="One more thing?")
    later = client.post(url("refuse", case), typed)

    assert "You cannot refuse now" in later.text
    assert all("My long reasons" in reply.text for reply in (page, later))
    assert not Decision.objects.exists()


def test_whoever_recommended_is_told_why_there_is_no_button(cast, client_as):
    case = case_in(State.RECOMMENDED, cast)
    cast.officer.roles.append(Role.APPROVER)
    cast.officer.save()

    page = client_as(cast.officer).post(url("grant", case), follow=True)

    assert "another approver must make it" in page.text
    home = client_as(cast.officer).get("/").context
    assert (list(home["mine"]), list(home["others"]), home["tally"]["mine"]) == ([], [case], 0)
    assert not Decision.objects.exists()


def test_the_answer_page_warns_of_changes_that_are_not_submitted(cast, client_as):
    case, client = case_in(State.QUERIED, cast), client_as(cast.manufacturer)
    save_answers(cast.manufacturer, case, {"seats": "4"}, base=case.draft.revision)

    assert "are not submitted" in client.get(url("answer", case)).text
    assert "Answer this query." in client.post(url("answer", case)).text


def test_users_text_stays_text(cast, client_as):
    case = case_in(State.SUBMITTED, cast, make="=1+1", name=SCRIPT)
    queries.ask(cast.officer, case, question=SCRIPT)
    client = client_as(cast.officer)

    for address in (reverse("home"), reverse("approvals:cases"), url("case", case), url("note", case)):
        page = client.get(address).text
        assert "&lt;script&gt;" in page
        assert SCRIPT not in page
    export = client.get(reverse("approvals:cases"), {"export": "csv"}).content.decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(export))
    assert (row["Make"], row["State"], row["Regime"]) == ("'=1+1", "Query open", "R83, 02 series")


def test_the_queue_is_searched_and_filtered(cast, client_as):
    with clock.at(clock.now() - timedelta(days=70)):
        late = case_in(State.TESTING, cast, make="Škoda", name="Late")
    new = case_in(State.SUBMITTED, cast, "72-306", applicant=cast.other_manufacturer)
    done = case_in(State.GRANTED, cast, name="Done")
    client = client_as(cast.officer)

    def found(**query):
        return client.get(reverse("approvals:cases"), query).context["page"].rows

    assert found() == [late, new]
    assert found(order="newest") == [new, late]
    assert found(view="mine") == found(officer="nobody") == found(regime="72-306") == [new]
    assert found(view="overdue") == found(search="LATE škoda") == found(officer=cast.officer.pk) == [late]
    assert found(search="020001") == found(search=done.reference) == found(state="granted") == [done]
    assert found(view="closed") == [done]
    assert found(search="%") == found(state="nonsense") == []
    assert client.get(reverse("approvals:cases"), {"export": "xlsx"}).content.startswith(b"PK")
    assert client.get(reverse("approvals:cases"), {"export": "csv", "state": "x"}).status_code == 400
    assert client_as(cast.other_manufacturer).get(reverse("approvals:cases")).context["page"].rows == [new]


def test_the_queue_and_the_case_page_take_at_most_ten_queries(cast, client_as, django_assert_max_num_queries):
    busy = case_in(State.RECOMMENDED, cast)
    for _ in range(2):
        query = queries.ask(cast.officer, busy, question="Why?")
        queries.answer(cast.manufacturer, busy, answers={query.pk: "Because."})
        deciding.return_to_officer(cast.approver, busy, reason="Again.")
        advance(cast, busy, State.RECOMMENDED)
    cases = [busy, case_in(State.GRANTED, cast), case_in(State.TESTING, cast)]

    for person in (cast.officer, cast.approver, cast.manufacturer, cast.engineer):
        client = client_as(person)
        for address in (reverse("approvals:cases") + "?view=all", *(url("case", case) for case in cases)):
            with django_assert_max_num_queries(10) as asked:
                assert client.get(address).status_code == 200
            assert not [query for query in asked if "COUNT(" in query["sql"]]


def test_a_partner_lands_on_its_notices_and_a_visitor_on_the_sign_in_page(cast, client_as, client):
    assert client_as(cast.partner).get("/")["Location"] == reverse("approvals:deliveries")
    assert client.get("/")["Location"].startswith(reverse("account_login"))


def test_a_modification_goes_through_the_same_pages(cast, client_as):
    approval, officer, approver = granted(cast).approval, client_as(cast.officer), client_as(cast.approver)
    refused = after_grant.ruled(
        cast, after_grant.notified(cast, approval, unladen_mass_kg="1090"), Ruling.Kind.REFUSAL
    )
    assert buttons({"officer": officer}, refused) == {"officer": "Recommend a decision"}
    advance(cast, refused, State.REFUSED)
    assert officer.get(url("case", refused)).context["next"].title == "Modification refused"

    extended = after_grant.notified(cast, approval, unladen_mass_kg="1080")
    assert buttons({"officer": officer}, extended) == {"officer": "Rule on the modification"}
    advance(cast, after_grant.ruled(cast, extended, Ruling.Kind.EXTENSION), State.RECOMMENDED)
    assert "Extension 1 of approval 020001" in approver.get(url("grant", extended)).text


def test_a_granted_case_offers_its_certificate_while_that_is_the_current_one(cast, client_as):
    decision = granted(cast, "r83-02")
    holder, page = client_as(cast.manufacturer), url("case", decision.application)
    link = reverse("documents:certificate", args=[decision.approval_id])
    assert link in holder.get(page).text
    assert "PDF: the certificate" in holder.get(page).text
    assert link not in client_as(cast.engineer).get(page).text
    after_grant.modified(cast, decision.approval, Ruling.Kind.EXTENSION, unladen_mass_kg="1210")
    assert link not in holder.get(page).text


def test_the_row_of_euro_4_is_not_called_an_approval_letter(cast, client_as):
    case = granted(cast, "70-220-euro4").application
    assert "(approval B)" not in client_as(cast.officer).get(url("case", case)).text

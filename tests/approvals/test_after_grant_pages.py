"""The forms after a grant that no browser test walks through."""

from django.urls import reverse

from approvals.models import Ruling
from approvals.services import production
from homologa.demo import after_grant
from homologa.demo.cases import granted
from web import clock


def post(client, route, record, **values):
    return client.post(reverse(f"approvals:{route}", args=[record.pk]), values)


def errors(response):
    return set(response.context["form"].errors)


def test_a_plan_takes_standard_deviations_with_a_decimal_comma_and_keeps_what_was_typed(cast, client_as):
    decision, officer = granted(cast, "70-220-euro4"), client_as(cast.officer)
    plan = {
        "issue": decision.pk,
        "technical_service": cast.engineer.organisation_id,
        "tests": ["type_1"],
        "due_on": clock.today(),
        "instructions": "From the dispatch yard.",
        "co": "0,2",
    }

    partly = post(officer, "plan-check", decision.approval, **plan)
    negative = post(officer, "plan-check", decision.approval, **plan, hc="-1", nox="0.3")
    post(officer, "plan-check", decision.approval, **plan, hc="0,25", nox="0.3")

    assert "for each of CO, HC and NOx" in partly.text
    assert "From the dispatch yard." in partly.text
    assert errors(negative) == {"hc"}
    type_1 = decision.approval.checks.get().report.subject["tests"]["type_1"]
    assert type_1["log_standard_deviation"] == {"co": "0.2", "hc": "0.25", "nox": "0.3"}


def test_corrective_action_goes_from_plan_to_a_new_check(cast, client_as):
    decision, officer, holder = granted(cast), client_as(cast.officer), client_as(cast.manufacturer)
    check = after_grant.planned(cast, decision.approval, "type_4")
    leak = {"type_4": {"end_of_line": [{"leak_pressure_kpa": "3.63", "leak_drop_kpa": "0.9"}]}}
    file, offer = reverse("approvals:check", args=[check.pk]), "may ask for the full test"
    after_grant.signed(cast, check, leak)
    assert offer in officer.get(file).text
    action = production.conclude_check(cast.officer, check, remarks="So.").corrective_action
    assert offer not in officer.get(file).text
    today = clock.today()

    post(holder, "corrective-action-send-plan", action, plan="A new seal.")
    assert errors(post(officer, "corrective-action-review", action, accept="no", due_on=today)) == {"comment"}
    post(officer, "corrective-action-review", action, accept="yes", due_on=today)
    form = officer.get(reverse("approvals:corrective-action-plan-check", args=[action.pk])).context["form"]
    assert errors(
        post(officer, "corrective-action-plan-check", action, **form.initial | {"tests": ["type_3"]})
    ) == {"tests"}
    post(officer, "corrective-action-plan-check", action, **form.initial)
    post(officer, "check-cancel", action.new_checks.get(), reason="The plant is shut.")

    assert (action.new_checks.get().tests, action.new_checks.get().state) == (["type_4"], "cancelled")
    assert "Plan a new check" in officer.get(file).text


def test_the_holder_gives_notice_and_an_approver_confirms_it(cast, client_as):
    approval, holder = granted(cast).approval, client_as(cast.manufacturer)

    assert errors(post(holder, "notify-discontinuation", approval, ceased_on="2999-01-01")) == {"ceased_on"}
    post(holder, "notify-discontinuation", approval, ceased_on=clock.today())
    post(client_as(cast.approver), "ending-decide", approval.endings.get(), reason="As the holder wrote.")

    page = holder.get(reverse("approvals:approval", args=[approval.pk])).text
    assert "Production discontinued on" in page
    assert "Modify or extend" not in page


def test_the_holder_chooses_the_type_that_a_change_starts_from(cast, client_as):
    grant = granted(cast, name="Saloon")
    after_grant.modified(cast, grant.approval, Ruling.Kind.EXTENSION, type="Estate")

    post(
        client_as(cast.manufacturer),
        "notify-modification",
        grant.approval,
        issue=grant.pk,
        description="A coupé.",
    )

    assert grant.approval.applications.get(state="draft").draft.answers["type"] == "Saloon"


def test_a_manufacturer_lists_only_its_own_approvals(cast, client_as):
    granted(cast, name="Mine")
    granted(cast, name="Theirs", applicant=cast.other_manufacturer)

    for user, names in ((cast.manufacturer, ["Mine"]), (cast.representative, ["Theirs"])):
        rows = client_as(user).get(reverse("approvals:approvals"), {"search": "example"}).context["rows"]
        assert [approval.type_name for approval, _ in rows] == names

import pytest
from django.urls import reverse

from approvals.workflow import State
from homologa.demo.cases import case_in


@pytest.mark.parametrize("state", list(State))
def test_every_party_can_open_a_case_in_every_state(cast, client_as, state):
    case = case_in(state, cast)
    people = [cast.manufacturer]
    people += [cast.officer, cast.approver, cast.administrator] if case.submitted_at else []
    people += [cast.engineer] if case.technical_service else []
    for person in people:
        client = client_as(person)
        page = client.get(reverse("approvals:case", args=[case.pk]))
        assert case.reference in page.text
        for url in [reverse("home"), *page.context["other_acts"], *filter(None, [page.context["next"].url])]:
            assert client.get(url).status_code == 200, (person, url)

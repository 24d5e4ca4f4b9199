"""The table of moves: the services obey it, and the docs repeat it."""

from pathlib import Path

import pytest

from accounts.models import Role
from approvals.api.acts import ENDPOINTS
from approvals.models import Application
from approvals.services.moves import begin
from approvals.views.act_pages import PAGES
from approvals.workflow import CLOSED, MOVES, OPEN, WAITS_FOR, Act, State
from homologa.demo.cases import case_in
from web.errors import Conflict, Forbidden

DOCS = (Path(__file__).parents[2] / "docs" / "cases.md").read_text()


def row_of(act):
    move = MOVES[act]
    groups = [
        (name, states) for name, states in (("Open", OPEN), ("Closed", CLOSED)) if states <= move.sources
    ]
    singles = [s.label for s in State if s in move.sources and not any(s in states for _, states in groups)]
    sources = ", ".join(singles + [name for name, _ in groups])
    cells = [
        f"{act.label} (`{act}`)",
        ", ".join(role.label for role in move.roles),
        sources + ("; also during a query" if move.during_query else ""),
        "Where it was" if move.ends_query else move.target.label if move.target else "",
        "Yes" if move.voids else "",
    ]
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)


def test_the_docs_give_the_table_as_it_is():
    table = DOCS.partition("| Voids the recommendation |\n")[2].partition("\n\n")[0].splitlines()[1:]

    assert table == [row_of(act) for act in Act]
    for state in State:
        waits_for = f" {WAITS_FOR[state].label}" if state in WAITS_FOR else ""
        assert f"| {state.label} | `{state}` |{waits_for} |" in DOCS


def test_pages_and_the_api_offer_the_same_acts():
    assert {act: page.service for act, page in PAGES.items()} == {
        act: endpoint.service for act, endpoint in ENDPOINTS.items()
    }


def test_an_act_needs_its_role_its_party_and_its_state(cast):
    case = case_in(State.TESTING, cast)
    holders = {
        Role.MANUFACTURER: cast.manufacturer,
        Role.OFFICER: cast.officer,
        Role.APPROVER: cast.approver,
        Role.ENGINEER: cast.engineer,
        Role.ADMINISTRATOR: cast.administrator,
    }
    strangers = [cast.other_manufacturer, cast.other_engineer, cast.representative, cast.partner]
    for act, move in MOVES.items():
        for person in strangers + [holders[role] for role in holders if role not in move.roles]:
            with pytest.raises(Forbidden):
                begin(person, case, act)
    for state in State:
        Application.objects.update(state=state)
        for act, move in MOVES.items():
            if state in move.sources:
                assert begin(holders[move.roles[0]], case, act).state == state
            else:
                with pytest.raises(Conflict):
                    begin(holders[move.roles[0]], case, act)

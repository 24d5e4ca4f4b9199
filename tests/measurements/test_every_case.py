"""Every conformance case can be typed into the forms, and its verdict can be shown."""

import re
from copy import deepcopy

import pytest
from django.http import QueryDict
from django.template import Context, Template

import engine
from engine.dossier import describe
from measurements.forms.hints import hints_for
from measurements.forms.schema import SchemaForm
from measurements.parts import PARTS
from tests.engine.dossiers import CASES


def records(dossier):
    for part in PARTS.values():
        test = dossier["tests"].get(part.test) or {}
        for record in test.get(part.list, []) if part.list else [test]:
            if own := {key: value for key, value in record.items() if part.takes(key)}:
                yield part, record, own


def through_its_form(part, readings, plan):
    options = {
        "model": describe(f"tests.{part.key}").model,
        "needs": part.needs(plan),
        "hints": hints_for(part, plan),
    }
    data = QueryDict(mutable=True)
    data.update(SchemaForm(values=readings, **options).initial)
    form = SchemaForm(data, **options)
    form.is_valid()
    return form


@pytest.mark.parametrize("case", [case for case in CASES if "expect" in case], ids=lambda case: case["name"])
def test_a_case_is_judged_the_same_from_its_forms_and_shown(case):
    dossier = deepcopy(case["dossier"])
    result, plan = engine.evaluate(dossier), engine.plan(dossier)
    for part, record, readings in records(dossier):
        form = through_its_form(part, readings, plan)
        # A form demands a whole test, where a dossier may hold half of one.
        assert not form.errors or result["tests"][part.test]["verdict"] == "incomplete"
        if not form.errors:
            for key in readings:
                del record[key]
            record.update(form.values())
    assert engine.evaluate(dossier)["tests"] == result["tests"]

    page = Template("{% load verdict %}{% verdict result %}").render(Context({"result": result}))
    assert page.count('<span class="formula">') >= len(result["trace"])
    opened = re.findall(r'class="derivation" id="([^"]+)"', page)
    assert len(opened) == len(set(opened))
    assert "None" not in re.sub(r"<[^>]+>", " ", page).split()

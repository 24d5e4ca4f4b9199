import re
import shutil
from html import unescape

import pytest
from django.template import Context, Template

import engine
import limits
from limits import contents

REGIMES = [regime.id for regime in limits.regimes()]
pytestmark = pytest.mark.django_db


def words(response):
    assert response.status_code == 200
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def provision_text(page, anchor):
    return " ".join(
        unescape(re.sub(r"<[^>]+>", " ", page.split(f'id="{anchor}"')[1].split("</article>")[0])).split()
    )


@pytest.mark.parametrize("regime", REGIMES)
def test_a_regimes_page_is_public_and_holds_each_provision_once_with_its_standing(client, regime):
    page = client.get(f"/rulebook/{regime}/").text
    published = client.get(f"/api/v1/regimes/{regime}/").json()
    provisions = [provision for section in published["sections"] for provision in section["provisions"]]
    assert {each.anchor for each in limits.regime(regime).provisions} < {
        each["anchor"] for each in provisions
    }
    for provision in provisions:
        assert page.count(f'id="{provision["anchor"]}"') == 1
        shown = provision_text(page, provision["anchor"])
        assert provision["source"] in shown
        assert provision["standing"].capitalize() in shown
        assert " ".join(provision["reason"].split()) in shown


def test_the_page_shows_the_laws_figures(client):
    page = words(client.get("/rulebook/r83-02/"))
    assert "Up to 1,250 2.72 0.97" in page  # 5.3.1.4.2.1
    assert "Least efficiency (%) 95" in page  # Annex 4, Appendix 6, 3.8
    assert "Cetane number 49 53" in page  # Annex 9, 3
    assert "1,180 s, up to 120 km/h" in page
    assert "Least efficiency (%) 90" in words(client.get("/rulebook/70-220-1978/"))


def test_a_citation_in_a_verdict_leads_to_its_provision_and_names_the_amending_act(client):
    vehicle = {
        "category": "M1",
        "fuel": "unleaded_petrol",
        "unladen_mass_kg": 1100,
        "max_mass_kg": 1600,
        "seats": 5,
    }
    tests = {"type_1": {"runs": [{"results": {"co": "1", "hc_nox": "0.3"}}]}}
    result = engine.evaluate({"regime": "r83-02", "date": "1996-01-01", "vehicle": vehicle, "tests": tests})
    page = client.get("/rulebook/r83-02/").text
    tag = Template("{% load rulebook %}{% citation 'r83-02' item %}")
    for item in result["trace"] + result["findings"]:
        link = tag.render(Context({"item": item}))
        assert f'href="/rulebook/r83-02/#{item["anchor"]}"' in link
        assert " series), " in link
        assert item["source"] in provision_text(page, item["anchor"])


def test_a_new_stage_is_published_with_the_cycles_and_laboratory_of_the_regime_that_it_amends(
    client, tmp_path, monkeypatch
):
    shutil.copytree(contents.FOLDER / "data", tmp_path, dirs_exist_ok=True)
    stage = "amends: 70-220-euro4\ntitle: Invented stage\nprovisions:\n"
    stage += "  novelty: {title: A new rule, source: Annex X, values: {at_most_kg: 7}}\n"
    (tmp_path / "invented.yaml").write_text(stage)
    monkeypatch.setattr(limits, "RULEBOOK", limits.Rulebook(tmp_path))
    page = words(client.get("/rulebook/invented/"))
    for expected in ("Other provisions A new rule", "At most (kg) 7", "Least efficiency (%) 95", "1,180 s"):
        assert expected in page


def test_a_source_without_an_anchor_stays_text():
    tag = Template("{% load rulebook %}{% citation 'r83-02' item %}")
    assert tag.render(Context({"item": {"source": "<b>", "anchor": ""}})) == "&lt;b&gt;"


def test_every_reading_that_a_provision_cites_is_published(client):
    readings = client.get("/api/v1/readings/").json()["results"]
    assert [each["number"] for each in readings] == list(range(1, 31))
    cited = {
        number
        for regime in limits.regimes()
        for each in contents.provisions(regime)
        for number in each["readings"]
    }
    assert 15 in cited
    assert cited <= set(range(1, 31))
    assert "70-220-1977" in {each["regime"] for each in readings[14]["provisions"]}
    assert "The divisor is 1013.25 mbar." in words(client.get("/rulebook/readings/"))


def test_the_lists_by_standing_hold_those_figures_and_no_others(client):
    unconfirmed, read = words(client.get("/rulebook/unconfirmed/")), words(client.get("/rulebook/read/"))
    assert "The scan has 0.043 kg/l" in unconfirmed
    assert "The scan has 0.043 kg/l" not in read
    assert "prints 49.5 and 50.5 km/h" in read


def test_the_list_of_regimes_leads_to_each(client):
    listed = client.get("/api/v1/regimes/").json()["results"]
    assert [each["url"] for each in listed] == [f"http://testserver/api/v1/regimes/{id}/" for id in REGIMES]
    assert all(f'href="/rulebook/{id}/"' in client.get("/rulebook/").text for id in REGIMES)


@pytest.mark.parametrize("url", ["/rulebook/euro-9/", "/api/v1/regimes/euro-9/"])
def test_an_unknown_regime_is_not_found(client, url):
    assert client.get(url).status_code == 404

"""What must hold for any input."""

import contextlib
import copy
import datetime
from decimal import Decimal
from fractions import Fraction

import orjson
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
import limits
from engine.dossier import Dossier, describe_field
from engine.result import Result
from tests.engine.dossiers import AMBIENT, BAG, CASES, DIESEL, LEADED, diesel_runs, dossier, one_test, run

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)

# Shares of the limit in per cent, crowded around the rule's marks.
shares = st.one_of(
    st.sampled_from([69, 70, 71, 84, 85, 86, 99, 100, 101, 109, 110, 111]), st.integers(50, 125)
)


def r83(percentages, ten=False):
    runs = diesel_runs(*(Decimal("0.0097") * each for each in percentages))
    return one_test("type_1", {"runs": runs, "extend_to_ten": ten}, "r83-02", DIESEL)


def directive(percentages, ten=False):
    runs = [run(co=Decimal("0.76") * each, hc=1, nox=1) for each in percentages]
    return one_test("type_1", {"runs": runs}, "70-220-1978", LEADED)


@seeded
@given(st.sampled_from([r83, directive]), st.lists(shares, min_size=1, max_size=10), st.booleans(), st.data())
def test_a_lower_result_never_turns_a_pass_at_the_same_test_into_a_fail(judge, series, ten, data):
    before = judge(series, ten)
    if before["verdict"] == "pass":
        index = data.draw(st.integers(0, before["runs_used"] - 1))
        series[index] -= data.draw(st.integers(1, 30))
        after = judge(series, ten)
        # Lower results can close the option of ten; then the decision falls at another test.
        assert after["verdict"] == "pass" or (before["runs_used"], after["runs_used"]) == (10, 3)


@seeded
@given(st.lists(shares, min_size=3, max_size=3))
def test_three_results_are_judged_as_the_law_says(series):
    v1, v2, v3 = (Fraction(each, 100) for each in series)
    one = v1 <= Fraction(70, 100)
    two = v1 <= Fraction(85, 100) and v1 + v2 <= Fraction(170, 100) and v2 <= 1
    three = max(series) <= 110 and sum(each >= 100 for each in series) <= 1 and v1 + v2 + v3 < 3
    for judge in (r83, directive):
        assert judge(series)["verdict"] == ("pass" if one or two or three else "fail")


@seeded
@given(st.lists(shares, max_size=9), st.booleans())
def test_the_highest_next_result_passes_and_no_higher_one_does(series, ten):
    test = r83(series, ten)
    upcoming = test["next_result"]
    if upcoming and upcoming["decides"]:
        bound, tiny = upcoming["highest"]["hc_nox"], Decimal("0.001")
        highest = Decimal(bound["measured"]) / Decimal("0.0097")
        assert r83([*series, highest - (0 if bound["inclusive"] else tiny)], ten)["verdict"] == "pass"
        assert r83([*series, highest + tiny], ten)["verdict"] != "pass"


@seeded
@given(st.integers(5, 95), st.integers(0, 900), st.integers(0, 200))
def test_splitting_a_bag_in_two_changes_nothing(per_cent, co, hc):
    whole = BAG | {"exhaust": BAG["exhaust"] | {"co_ppm": co, "hc_ppmc": hc}}
    parts = [
        whole | {key: Decimal(whole[key]) * share / 100 for key in ("distance_km", "volume_l")}
        for share in (per_cent, 100 - per_cent)
    ]
    one, two = (
        one_test("type_1", {"runs": [{"ambient": AMBIENT, "bags": bags}]}) for bags in ([whole], parts)
    )
    assert (one["verdict"], one["runs"][0]["measured"]) == (two["verdict"], two["runs"][0]["measured"])


BOUNDS = sorted(
    {int(bound) for regime in limits.regimes() for law in regime.provisions for bound in law.bounds or ()}
)
vehicles = st.fixed_dictionaries(
    {
        "category": st.sampled_from(["M1", "M1", "N1", "N1", "M2", "N2"]),
        "fuel": st.sampled_from(["leaded_petrol", "unleaded_petrol", "diesel", "lpg", "ng"]),
        "unladen_mass_kg": st.builds(
            lambda bound, off: bound - off, st.sampled_from(BOUNDS), st.sampled_from([99, 100, 119, 120])
        ),
        "max_mass_kg": st.sampled_from([2000, 2001, 2500, 2501, 3500, 3501]),
        "seats": st.sampled_from([6, 7]),
        "off_road": st.booleans(),
        "direct_injection": st.booleans(),
        "engine_capacity_cm3": st.sampled_from([1399, 1400, 2000, 2001]),
    }
)


@settings(seeded, max_examples=500)
@given(
    st.sampled_from([each for each in limits.regimes() if "type_1_limits" in each]),
    vehicles,
    st.dates(datetime.date(1977, 1, 1), datetime.date(2005, 1, 1)),
    st.sampled_from(["approval", "production"]),
    st.sampled_from(["standard", "standard", "annex_4a", "over_2000_cm3", "under_1400_cm3"]),
)
def test_exactly_one_limit_row_matches_a_vehicle_in_scope(regime, vehicle, date, purpose, route):
    tests = {"type_1": {"route": route}}
    with contextlib.suppress(engine.DossierError):
        result = engine.evaluate(
            dossier(regime.id, vehicle, date, tests, purpose=purpose, approved={"date": date})
        )
        mass = Decimal(result["vehicle"]["reference_mass_kg"])
        facts = vehicle | {"purpose": purpose, "route": route, "approval": result["approval"]}
        facts |= {"class": result["vehicle"]["class"], "reference_mass_kg": mass}
        rows = [
            row
            for law in regime.cases["type_1_limits"]
            if law.holds(facts)
            for row, low, high in zip(
                law.rows or [law.values], [0, *(law.bounds or ())], [*(law.bounds or ()), 10**6], strict=True
            )
            if low < mass <= high
        ]
        assert len(rows) == 1
        assert all(step["source"] for step in result["trace"])


JUNK = [
    None,
    True,
    0,
    -1,
    1,
    10**30,
    1e308,
    1e-300,
    "1e-1999999999999999997",
    "NaN",
    "",
    " ",
    "1,5",
    "\ud800",
    "\0",
]
JUNK += [
    [],
    [[]],
    [0],
    {},
    {"": 1},
    {1: 2},
    {"\ud800": 0},
    "annex_4a",
    "extension",
    "production",
    "diesel",
    "1993-01-01",
]


def places(value):
    for key in list(range(len(value)) if isinstance(value, list) else value):
        yield value, key
        if isinstance(value[key], list | dict):
            yield from places(value[key])


def check_never_crashes(data):
    for function in (engine.evaluate, engine.plan):
        try:
            answer = function(data)
        except engine.DossierError as error:
            answer = error.errors
            assert answer
            assert all(each["message"] for each in answer)
        else:
            if function is engine.evaluate:
                Result.model_validate(answer)
        orjson.dumps(answer)


@settings(seeded, max_examples=600)
@given(st.randoms(use_true_random=True))
def test_a_spoilt_dossier_raises_nothing_but_a_validation_error(chance):
    data = copy.deepcopy(chance.choice(CASES)["dossier"])
    for _ in range(chance.randint(1, 3)):
        parent, key = chance.choice(list(places(data)))
        donor, its = chance.choice(list(places(chance.choice(CASES)["dossier"])))
        action = chance.random()
        if action < 0.25:
            del parent[key]
        elif action < 0.5 and isinstance(parent, dict):
            parent[its] = copy.deepcopy(donor[its])
        else:
            parent[key] = copy.deepcopy(chance.choice(JUNK))
    check_never_crashes(data)


def invent(model, chance, fullness):
    """Anything that the schema may accept, with figures at and between their bounds."""
    data = {}
    for key, field in model.model_fields.items():
        if field.is_required() or chance.random() < fullness:
            about = describe_field(field)
            count = chance.choice([0, 1, 3, 3, 6]) if about.many else 1
            values = [invent_value(about, field, chance, fullness) for _ in range(count)]
            data[key] = values if about.many else values[0]
    return data


def invent_value(about, field, chance, fullness):
    if about.model:
        return invent(about.model, chance, fullness)
    if about.kind in ("number", "count"):
        low, high = [
            getattr(each, key) for key in ("ge", "le") for each in field.metadata if hasattr(each, key)
        ] or (1, 2)
        return chance.choice([low, high, low + (high - low) // 100, low or "1e-1999999999999999997"])
    options = {"flag": [True, False], "date": ["1993-01-01"], "text": ["a", "b"], "pairs": [[0, 1], [9, 1]]}
    return chance.choice(list(about.choices) or options[about.kind])


@settings(seeded, max_examples=600)
@given(st.randoms(use_true_random=True))
def test_a_dossier_that_fits_the_schema_raises_nothing_but_a_validation_error(chance):
    base = copy.deepcopy(chance.choice(CASES)["dossier"])
    invented = invent(Dossier, chance, chance.choice([0.15, 0.4, 0.7]))
    vehicle = dict(chance.sample(sorted(invented["vehicle"].items()), min(2, len(invented["vehicle"]))))
    tests = dict(
        chance.sample(sorted(invented.get("tests", {}).items()), min(1, len(invented.get("tests", {}))))
    )
    kept = {key: base[key] for key in ("regime", "date", "approved") if key in base}
    check_never_crashes(
        invented | kept | {"vehicle": vehicle | base["vehicle"], "tests": base["tests"] | tests}
    )


@seeded
@given(
    st.recursive(
        st.none() | st.floats() | st.text(),
        lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
        max_leaves=5,
    )
)
def test_any_json_raises_nothing_but_a_validation_error(data):
    check_never_crashes(data)

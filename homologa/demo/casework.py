"""The demo's cases: one granted under each regime, one refused, and one waiting at each step."""

from collections.abc import Callable
from copy import deepcopy
from typing import Any

from accounts.models import User
from approvals.models import Application
from approvals.services import applications, handling, queries, testing
from homologa.demo import applying, approval_lives, cases
from homologa.demo.cast import Cast
from homologa.demo.readings import WORKED_EXAMPLE, passing_tests
from homologa.demo.stories import Story, tell
from homologa.demo.testing import enter_tests
from measurements.selectors.dossiers import dated_subject

LEADED_CAR: dict[str, Any] = {
    "fuel": "leaded_petrol",
    "catalyst": "none",
    "unladen_mass_kg": "900",
    "max_mass_kg": "1400",
}
DIESEL_VAN: dict[str, Any] = {
    "category": "N1",
    "fuel": "diesel",
    "unladen_mass_kg": "1650",
    "max_mass_kg": "2800",
    "seats": 3,
}
# The example gives no distance. Approval B drives the urban and the extra-urban cycle, so it is longer.
EXAMPLE_OVER_BOTH_CYCLES = deepcopy(WORKED_EXAMPLE)
EXAMPLE_OVER_BOTH_CYCLES["bags"][0]["distance_km"] = "11.007"
WHOLE_EXHAUST = {
    "bags": [
        {
            "metered_volume_l": volume,
            "temperature_c": "24",
            "pressure_kpa": "100.6",
            "water_vapour_kpa": "1.7",
            "exhaust": {"co_ppm": co, "hc_ppm_hexane": hc, "nox_ppm": nox},
        }
        for volume, co, hc, nox in [("1700", "14000", "380", "620"), ("1550", "8000", "290", "810")]
    ]
}
WITH_CATALYST = {
    "bags": [
        {
            "distance_km": distance,
            "volume_l": volume,
            "exhaust": {"co_ppm": co, "hc_ppmc": hc, "nox_ppm": nox, "co2_pct": co2},
            "air": {"co_ppm": "0", "hc_ppmc": "3.0", "nox_ppm": "0"},
        }
        for distance, volume, co, hc, nox, co2 in [
            ("4.06", "72400", "120", "22", "6", "0.95"),
            ("6.95", "37100", "28", "7", "19", "2.1"),
        ]
    ]
}


def add_cases(cast: Cast) -> None:
    one, other, agent = cast.manufacturer, cast.other_manufacturer, cast.representative
    tell(
        _usual(cast, one, "70-220-1977", "Heritage 1600", [300, 297, 283, 279, 277], **LEADED_CAR),
        _usual(
            cast,
            other,
            "70-220-1978",
            "Pioneer 1600",
            [262, 258, 240, 234, 233],
            [WHOLE_EXHAUST],
            **LEADED_CAR,
        ),
        _usual(cast, one, "r83-01", "Aurora 1.6", [221, 219, 198, 195, 191]),
        _usual(cast, agent, "70-220-euro3", "Voyager 1.6i", [180, 175, 149, 143, 140]),
        _usual(cast, other, "72-306", "Hauler D", [131, 129, 118, 115, 113], **DIESEL_VAN),
        _usual(cast, other, "r83-02", "Hauler D", [131, 129, 111, 108, 104], **DIESEL_VAN),
        _usual(cast, one, "70-220-euro4", "Zenith 1.6", [96, 94, 70, 66, 63]),
        _usual(cast, one, "r83-02", "Classic 1600", [58, 56, 37, 33, 30], [WORKED_EXAMPLE], **LEADED_CAR),
        _usual(cast, one, "r83-02", "Classic 1600 U", [52, 49, 26, 22, 19], [EXAMPLE_OVER_BOTH_CYCLES] * 3),
        _usual(cast, one, "r83-02", "Aurora 1.6 GL", [34, 31, 9, 4], [WITH_CATALYST]),
        _usual(cast, other, "70-220-euro4", "Ranger TD", [29, 27, 5], fuel="diesel"),
        _usual(cast, one, "r83-02", "Classic 1600 Estate", [12, 8], **LEADED_CAR),
        _usual(cast, one, "r83-02", "Comet 1.6", [3]),
        _overdue(cast),
        _queried(cast),
        _answered(cast),
        _narrowly_failed(cast),
        _withdrawn(cast),
        *approval_lives.stories(cast),
    )


def _submitted(cast: Cast, user: User, regime: str, name: str, **facts: Any) -> Application:
    make = "Example" if user == cast.manufacturer else "Specimen"
    return applying.submitted(user, regime, make=make, name=name, **facts)


def _tests_with(application: Application, runs: list[dict[str, Any]] | None) -> cases.Tests:
    tests = passing_tests(dated_subject(cases.open_report_of(application)))
    return tests | ({"type_1": {"runs": runs}} if runs else {})


def _usual(
    cast: Cast,
    user: User,
    regime: str,
    name: str,
    days: list[int],
    runs: list[dict[str, Any]] | None = None,
    **facts: Any,
) -> Story:
    """Submitted, accepted, tested, recommended and decided, as far as there are `days`."""
    yield days[0]
    case = _submitted(cast, user, regime, name, **facts)
    engineer = cast.other_engineer if user == cast.representative else cast.engineer
    steps: list[Callable[[], object]] = [
        lambda: cases.accept(cast, case, engineer),
        lambda: cases.sign_tests(cast, case, _tests_with(case, runs)),
        lambda: cases.recommend(cast, case),
        lambda: cases.decide(cast, case),
    ]
    for days_ago, step in zip(days[1:], steps, strict=False):
        yield days_ago
        step()


def _overdue(cast: Cast) -> Story:
    yield 71
    case = _submitted(cast, cast.other_manufacturer, "r83-02", "Trekker 1.6")
    yield 66
    cases.accept(cast, case)
    yield 41
    tests = _tests_with(case, None)
    enter_tests(
        cast.engineer, cases.open_report_of(case), {name: tests[name] for name in ("type_1", "type_3")}
    )
    yield 15
    note = "The laboratory's evaporation enclosure is being repaired. They expect to finish this month."
    handling.add_note(cast.officer, case, text=note)


def _queried(cast: Cast) -> Story:
    yield 17
    case = _submitted(cast, cast.manufacturer, "70-220-euro4", "Zenith 1.6 Tourer", unladen_mass_kg="1100")
    yield 10
    question = "This is the saloon's mass. Please confirm the estate's, for it decides the inertia class."
    queries.ask(cast.officer, case, fact="unladen_mass_kg", question=question)


def _answered(cast: Cast) -> Story:
    yield 24
    case = _submitted(cast, cast.representative, "r83-02", "Voyager Estate", seats=7, max_mass_kg="1600")
    yield 20
    question = "Seven occupants would exceed the maximum mass. Is the number of seats right?"
    query = queries.ask(cast.officer, case, fact="seats", question=question)
    yield 6
    applying.change(cast.representative, case, seats="5", max_mass_kg="1650")
    answer = "The third row is not offered here. We have corrected the seats, and the maximum mass too."
    queries.answer(cast.representative, case, answers={query.pk: answer})


def _narrowly_failed(cast: Cast) -> Story:
    """The mean of three lies just above the limit, so the manufacturer may ask for ten."""
    yield 40
    case = _submitted(cast, cast.other_manufacturer, "r83-02", "Sprint 1.6")
    yield 38
    cases.accept(cast, case)
    yield 35
    testing.choose_durability(cast.other_manufacturer, case, method=Application.Durability.FIXED)
    yield 2
    runs = [{"results": {"co": co, "hc_nox": "0.55"}} for co in ("2.31", "2.38", "2.29")]
    cases.sign_tests(cast, case, _tests_with(case, runs))


def _withdrawn(cast: Cast) -> Story:
    yield 88
    case = _submitted(cast, cast.other_manufacturer, "70-220-euro3", "Roadster")
    yield 81
    applications.withdraw(cast.other_manufacturer, case, reason="The model will not be sold in this country.")

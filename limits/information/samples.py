"""Complete answers about an invented car, for the demo, examples and tests."""

from decimal import Decimal
from functools import cache
from typing import Any

from limits.information.answers import read_answers
from limits.information.documents import document
from limits.information.dossier import answers_from
from limits.information.facts import FOLDER, Answers, read_data
from limits.information.values import as_typed


@cache
def _car() -> Answers:
    return read_data(FOLDER / "samples.yaml")


def sample_answers(regime: str, **given: Any) -> Answers:
    """Answers that can be submitted. `given` takes the keys of a dossier's vehicle, and any other facts."""
    form = document(regime)
    own = answers_from({"vehicle": given}) | {
        name: as_typed(value) for name, value in given.items() if name in form.items and value is not None
    }
    # Unleaded petrol where the regime knows of catalysts; otherwise the first fuel that it covers.
    fuels = form.items["fuel"].fact.choices
    car = _car() | ({} if "filler_inlet" in form.items else {"fuel": next(iter(fuels))})
    car |= _suited_to(car | own)
    values = read_answers(form, car | own).values
    return {
        name: value
        for name, value in (values | own).items()
        if name in form.items and form.items[name].fact.is_asked
    }


def _suited_to(answers: Answers) -> Answers:
    first_gear = Decimal(answers["speeds_at_1000_rpm_kmh"][0]) * Decimal("3.45")
    suited: Answers = {
        "gear_ratios": [f"{first_gear / Decimal(speed):.2f}" for speed in answers["speeds_at_1000_rpm_kmh"]],
        "carburettor": answers["fuel"] == "leaded_petrol",
    }
    if answers["fuel"] == "diesel":
        suited |= {
            "max_power_kw": "47",
            "max_power_speed_rpm": "4400",
            "compression_ratio": "22.5 ± 0.5 to 1",
        }
    return suited

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reports.figures import compared, figure, per_cent, plain


@pytest.mark.parametrize(
    ("value", "against", "shown"),
    [
        ("8.090810", [], "8.091"),
        ("51961.4", [], "51961"),
        ("0.00012345", [], "0.0001235"),
        ("1E+3", [], "1000"),
        ("0E-20", [], "0"),
        ("0E-99999999", [], "0"),
        ("1e-99999999", ["0"], "1e-99999999"),
        ("0.969996", ["0.97"], "0.969996"),
        ("0.970004", ["0.97"], "0.970004"),
        ("0.9700", ["0.97"], "0.97"),
        ("0.67904", ["0.97", "0.679"], "0.67904"),
        ("10.625", ["10.625"], "10.625"),
    ],
)
def test_a_figure_gains_digits_only_near_a_bound(value, against, shown):
    assert figure(value, against) == shown


def test_fixed_places_are_kept_and_zero_has_no_sign():
    assert figure("1.2", places=2) == "1.20"
    assert figure("-0.001", places=2) == "0.00"
    assert plain("1.2500") == "1.25"


@pytest.mark.parametrize(("value", "shown"), [("0.679", "70"), ("0.68", "70.1"), ("0.9699", "99.99")])
def test_a_share_stays_on_its_side_of_each_mark(value, shown):
    assert per_cent(value, "0.97", ["0.70", "0.85"]) == shown


def test_a_computed_limit_is_rounded_with_its_value():
    assert compared("1.55", "1.969269") == ("1.55", "1.969")
    assert compared("1.969", "1.969269") == ("1.969", "1.9693")


@settings(derandomize=True, max_examples=200)
@given(st.decimals("0.001", 200, places=6), st.integers(-9, 9), st.integers(0, 20))
def test_no_figure_contradicts_its_comparison(limit, offset, exponent):
    value = limit + Decimal(offset).scaleb(-exponent)
    assert Decimal(figure(value, [limit])).compare(limit) == value.compare(limit)
    assert Decimal(per_cent(value, limit)).compare(100) == value.compare(limit)
    shown, shown_limit = compared(value, limit)
    assert Decimal(shown).compare(Decimal(shown_limit)) == value.compare(limit)

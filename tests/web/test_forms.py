from decimal import Decimal

import pytest

from web.forms import read_number


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1,6", "1.6"),
        (" 0.679 ", "0.679"),
        ("51 961", "51961"),
        ("−0,12", "-0.12"),
        (",5", "0.5"),
        ("4,052", "4.052"),
    ],
)
def test_numbers_are_read_as_people_type_them(typed, value):
    assert read_number(typed) == Decimal(value)


@pytest.mark.parametrize("typed", ["NaN", "inf", "1.2.3", "1,234.5", "12 kg", "1_000", "1 2", "1e999"])
def test_anything_else_is_refused(typed):
    with pytest.raises(ValueError, match="Enter a number"):
        read_number(typed)


def test_a_comma_that_may_mark_thousands_is_not_guessed():
    with pytest.raises(ValueError, match=r"Enter 1250 or 1\.250"):
        read_number("1,250", large=True)

"""A citation names the act that gave its paragraph its wording, as the consolidated texts mark it."""

import pytest

import limits
from limits import contents


@pytest.mark.parametrize(
    ("regime", "anchor", "cited"),
    [
        ("70-220-euro4", "inertia", "(amended by 96/44/EC), Annex III, 5.1"),
        ("70-220-euro4", "dynamometer", "(amended by 96/44/EC), Annex III, Appendix 2, 3.2.1"),
        ("70-220-euro4", "dilution-factor-lpg", "(amended by 98/77/EC), Annex III, Appendix 8, 1.3"),
        ("70-220-euro4", "cell-humidity", "(amended by 91/441/EEC), Annex III, 6.1.1"),
        ("70-220-euro4", "laboratory-converter-due", "(amended by 91/441/EEC), Annex III, Appendix 6, 3.9"),
        ("72-306", "corrected-coefficient", "(amended by 97/20/EC), Annex IV, 3.2, and Annex I, 4.1"),
        ("70-220-1978", "humidity", "(amended by 77/102/EEC), Annex III, 7.2.1"),
        ("70-220-1978", "idle-speed-range", "(amended by 74/290/EEC), Annex IV, 1.5.2.5"),
    ],
)
def test_the_amending_act(regime, anchor, cited):
    sources = {each["anchor"]: each["source"] for each in contents.provisions(limits.regime(regime))}
    assert sources[anchor].endswith(cited)

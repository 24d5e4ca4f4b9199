from xml.etree import ElementTree

import pytest

from reports.charts import svg
from reports.charts.ageing import ageing_chart
from reports.charts.limits import Bar, limit_chart
from reports.charts.smoke import SmokePoint, smoke_chart


def shapes(chart, name):
    return ElementTree.fromstring(chart).findall(f"{{http://www.w3.org/2000/svg}}{name}")


def words(chart):
    return [text.text for text in shapes(chart, "text")]


def test_a_result_at_a_mark_ends_on_that_mark():
    chart = limit_chart("CO", [Bar("Run 1", "1.904")], limit="2.72", unit="g/km", marks=["0.70", "1.10"])
    bar = shapes(chart, "rect")[-1]
    mark = shapes(chart, "line")[0]
    assert float(bar.get("x")) + float(bar.get("width")) == pytest.approx(float(mark.get("x1")))
    assert words(chart) == ["Run 1", "70 %", "70%", "110%", "Limit 2.72 g/km"]


def test_a_result_off_the_scale_ends_in_an_arrow_and_says_its_size():
    chart = limit_chart("CO", [Bar("Run 1", "27.2")], limit="2.72", unit="g/km")
    assert len(shapes(chart, "polygon")) == 1
    assert "1000 %" in words(chart)


def test_text_stays_text_and_nothing_is_styled_inline():
    chart = limit_chart('"><b>', [Bar("<script>", 1)], limit=2, unit="g")
    assert "<script>" in words(chart)
    assert ElementTree.fromstring(chart).get("aria-label").startswith('"><b>')
    assert "style" not in chart


def test_the_ageing_line_is_labelled_at_both_ends():
    points = [(0, 2), (10000, "1.1"), (80000, "1.8")]
    chart = ageing_chart("CO", points, fitted=[(6400, "1.064"), (80000, "1.8")], limit="2.72", unit="g/km")
    assert {"1.064", "1.8", "Limit 2.72"} <= set(words(chart))
    assert [dot.get("fill") for dot in shapes(chart, "circle")] == [svg.PAPER, svg.DATA, svg.DATA]


def test_smoke_above_its_limit_is_a_cross_and_not_a_dot():
    chart = smoke_chart([SmokePoint(1800, "1.3", "2.19"), SmokePoint(4000, "1.6", "1.5")])
    assert len(shapes(chart, "circle")) == 1
    assert sum(line.get("stroke") == svg.BAD for line in shapes(chart, "line")) == 2


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 0.97, [0, 0.2, 0.4, 0.6, 0.8, 1]),
        (-3, 6, [-4, -2, 0, 2, 4, 6]),
        (0, 0, [0, 0.2, 0.4, 0.6, 0.8, 1]),
    ],
)
def test_ticks_are_round_and_cover_the_range(low, high, expected):
    assert svg.ticks(low, high) == expected

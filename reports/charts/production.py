"""A production check's type I results: each vehicle against the limit, and the way to the decision."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from django.utils.safestring import SafeString

from limits.terms import POLLUTANTS
from reports.charts import svg
from reports.figures import figure

Json = Mapping[str, Any]

GOOD_WASH = "#e6f2eb"
MOST_TICKS = 10


def production_charts(test: Json) -> list[tuple[str, SafeString]]:
    """Titled charts for a result's `tests.type_1`. There are none until a second vehicle counts."""
    vehicles = _vehicles(test)
    if len(vehicles) < 2:
        return []
    names = [name for name in POLLUTANTS if name in test["limits"]]
    charts = [(f"{POLLUTANTS[name]} of each vehicle", _vehicle_chart(test, name, vehicles)) for name in names]
    stages = test.get("sequence") or []
    if test["method"] == "attributes" and stages:
        charts.append(
            ("Failed vehicles", _decision_chart(stages, "failed_vehicles", "Failed vehicles", False))
        )
    if test["method"] == "sequential":
        for name in names:
            drawn = sum(stage["statistic"].get(name) is not None for stage in stages)
            # A pollutant that passed at once has no way to show.
            if drawn > 1 or (drawn and test["pollutants"][name] != "pass"):
                label = f"{POLLUTANTS[name]}, test statistic"
                charts.append((label, _decision_chart(stages, name, label, test["deviation_known"])))
    return charts


def _vehicles(test: Json) -> list[Json]:
    """The first vehicle counts with the mean of its runs, where the method takes that."""
    first = [test["final_results"]] if test.get("final_results") else _used(test["runs"])[:1]
    return first + _used(test.get("sample", []))


def _used(runs: Sequence[Json]) -> list[Json]:
    return [run["results"] for run in runs if run["used"]]


def _vehicle_chart(test: Json, name: str, vehicles: list[Json]) -> SafeString:
    limit, unit = Decimal(test["limits"][name]), test["unit"]
    values = [Decimal(vehicle[name]) for vehicle in vehicles]
    statistic = (test.get("statistic") or {}).get(name) if test["method"] == "mean_and_deviation" else None
    highest = float(max(*values, limit, Decimal(statistic or 0)))
    plot = svg.Plot(_counts(len(values)), svg.ticks(0, highest * 1.12), "Vehicle", unit)
    left, right = plot.x_ticks[0], plot.x_ticks[-1]
    parts = [
        _band(plot, left, right, float(limit), plot.y_ticks[-1], svg.BAD_WASH),
        svg.line(plot.at(left, float(limit)), plot.at(right, float(limit)), svg.INK, stroke_width=2),
        *_key(plot, 0, f"Limit {figure(limit)}", svg.INK),
    ]
    words = f"{POLLUTANTS[name]} of {len(values)} vehicles against the limit of {figure(limit)} {unit}: "
    words += ", ".join(figure(value, [limit]) for value in values)
    if statistic is not None:
        level, shown = float(statistic), figure(statistic, [limit])
        colour = svg.BAD if Decimal(statistic) > limit else svg.DATA
        dashed = {"stroke_dasharray": svg.DASHED}
        parts.append(svg.line(plot.at(left, level), plot.at(right, level), colour, stroke_width=2, **dashed))
        parts += _key(plot, 1, f"Mean + kS {shown}", colour, **dashed)
        words += f". The mean plus kS is {shown}"
    for number, value in enumerate(values, 1):
        place = plot.at(number, float(value))
        parts.append(svg.cross(place) if value > limit else svg.dot(place))
    return plot.draw(words, parts)


def _decision_chart(stages: Sequence[Json], name: str, label: str, high_passes: bool) -> SafeString:
    """At each number of vehicles the law has a zone that passes, one that fails, and one between."""
    points = [
        (stage["n"], float(value)) for stage in stages if (value := stage["statistic"].get(name)) is not None
    ]
    stages = [stage for stage in stages if stage["n"] <= points[-1][0]]
    # The first bounds lie far apart, so the scale goes by the last; an earlier one may lie off it.
    levels = [float(bound) for key in ("pass_at", "fail_at") if (bound := stages[-1][key]) is not None]
    levels += [value for _, value in points]
    margin = (max(levels) - min(levels)) * 0.15 or 1
    counting = name == "failed_vehicles"
    y_ticks = _counts(int(max(levels))) if counting else svg.ticks(min(levels) - margin, max(levels) + margin)
    plot = svg.Plot(_counts(points[-1][0], first=stages[0]["n"]), y_ticks, "Vehicles tested", "")
    passing, failing = (y_ticks[-1], y_ticks[0]) if high_passes else (y_ticks[0], y_ticks[-1])
    parts = [
        *_key(plot, 0, "Fails", svg.BAD, stroke_dasharray=svg.DASHED),
        *_key(plot, 1, "Passes", svg.GOOD),
    ]
    for stage in stages:
        parts += _zone(plot, stage["n"], stage["pass_at"], passing, GOOD_WASH, svg.GOOD)
        parts += _zone(
            plot, stage["n"], stage["fail_at"], failing, svg.BAD_WASH, svg.BAD, stroke_dasharray=svg.DASHED
        )
    parts.append(svg.polyline([plot.at(*point) for point in points], svg.DATA, stroke_width=1.5))
    parts += [svg.dot(plot.at(*point)) for point in points]
    steps = "; ".join(f"{figure(str(value))} after vehicle {n}" for n, value in points)
    return plot.draw(f"{label}: {steps}", parts)


def _zone(
    plot: svg.Plot, n: int, bound: str | None, edge: float, wash: str, colour: str, **style: str
) -> list[str]:
    if bound is None or not plot.y_ticks[0] <= float(bound) <= plot.y_ticks[-1]:
        return []
    left, right, level = n - 0.5, n + 0.5, float(bound)
    return [
        _band(plot, left, right, min(level, edge), max(level, edge), wash),
        svg.line(plot.at(left, level), plot.at(right, level), colour, stroke_width=2, **style),
    ]


def _band(plot: svg.Plot, left: float, right: float, low: float, high: float, fill: str) -> str:
    (x, y), (far_x, far_y) = plot.at(left, high), plot.at(right, low)
    return svg.box(x, y, far_x - x, far_y - y, fill)


def _key(plot: svg.Plot, place: int, words: str, colour: str, **style: str) -> list[str]:
    """A line's name, above the plot, where no data can cover it."""
    x = plot.width - 105 - 150 * place
    return [svg.line((x, 8), (x + 18, 8), colour, stroke_width=2, **style), svg.text(x + 23, 12, words)]


def _counts(last: int, first: int = 1) -> list[float]:
    """Whole ticks, with room on both sides."""
    step = (last - first + 2) // MOST_TICKS + 1
    return list(range(first - 1, last + 1 + step, step))

"""The tests on the dynamometer: their runs against the limits, and what the next run may give."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from limits.terms import POLLUTANTS
from reports.charts.limits import Bar, limit_chart
from reports.figures import at_most, figure, per_cent, plain
from reports.verdict.steps import Json, Steps, marks_of
from reports.verdict.tables import Cell, Row, Table

# The table lists any more.
MOST_BARS = 14
# The end of a VIN is its serial number, which is what tells two vehicles of a type apart.
BAR_LABEL_LENGTH = 9
SAMPLE_FIGURES = {"mean": "Mean of the sample, x̄", "standard_deviation": "Standard deviation, S"}


@dataclass(frozen=True)
class Record:
    """A run, or a vehicle of a sample."""

    path: str
    label: str
    shown: Json


def records_of(path: str, test: Json) -> list[Record]:
    nouns = {"runs": "Run", "sample": "Vehicle", "end_of_line": "End of line, vehicle"}
    return [
        Record(f"{path}.{key}.{index}", shown.get("label") or f"{noun} {index + 1}", shown)
        for key, noun in nouns.items()
        for index, shown in enumerate(test.get(key, []))
    ]


def has_marks(test: Json) -> bool:
    """The rule of one, two or three tests does not hold for a sample."""
    return bool(test["runs"]) and test.get("vehicles_used", 0) <= 1


def short(label: str) -> str:
    return label if len(label) <= BAR_LABEL_LENGTH + 1 else f"…{label[-BAR_LABEL_LENGTH + 2 :]}"


class Exhaust:
    def __init__(self, path: str, test: Json, steps: Steps, records: list[Record]) -> None:
        self.path, self.test, self.steps = path, test, steps
        self.records, self.marks = records, marks_of(test) if has_marks(test) else []
        self.limits: dict[str, str] = {
            name: test["limits"][name] for name in POLLUTANTS if name in test["limits"]
        }
        self.factors: Json = test.get("deterioration_factors") or {}
        measured = {name for record in self.records for name in record.shown.get("measured", {})}
        self.columns = [name for name in POLLUTANTS if name in self.limits or name in measured]

    def charts(self) -> Iterator[tuple[str, str]]:
        # A sample's vehicles have charts of their own.
        if self.test.get("vehicles_used", 0) > 1:
            return
        for name, limit in self.limits.items():
            if bars := self._bars(name):
                title = POLLUTANTS[name]
                yield title, limit_chart(title, bars, limit=limit, unit=self.test["unit"], marks=self.marks)

    def table(self) -> Table:
        runs = [record for record in self.records if ".runs." in record.path]
        rows = [row for record in runs for row in self._rows_of(record)]
        rows += [self._judged(label, path, values) for label, path, values in self._means()]
        rows += [row for record in self.records[len(runs) :] for row in self._rows_of(record)]
        for key, label in SAMPLE_FIGURES.items():
            if values := self.test.get(key):
                rows.append(self._row(label, f"{self.path}.{key}", values))
        if self.test.get("k"):
            label = f"x̄ + kS, with k = {figure(self.test['k'])}"
            rows.append(self._judged(label, f"{self.path}.statistic", self.test["statistic"]))
        if self.factors:
            cells = [self._factor(name) for name in self.columns]
            rows.append(Row("Deterioration factor", cells, style="limit"))
        limits = [
            Cell(plain(self.limits[name]), steps=self.steps.leading_to(f"{self.path}.limits.{name}"))
            if name in self.limits
            else Cell()
            for name in self.columns
        ]
        head = [f"In {self.test['unit']}", *(POLLUTANTS[name] for name in self.columns)]
        return Table("Results", head, [*rows, Row("Limit", limits, style="limit")])

    def outlook(self) -> Table | None:
        """The highest next result that would still pass."""
        ahead = self.test.get("next_result")
        if not ahead:
            return None
        names = [name for name in self.limits if name in ahead["highest"]]
        bounds = [ahead["highest"][name] for name in names]
        rows = [Row("Measured", [_bound(bound, "measured") for bound in bounds], style="strong")]
        if self.factors:
            rows.append(Row("With deterioration", [_bound(bound, "result") for bound in bounds]))
        aim = "for a pass with no further test" if ahead["decides"] else "to keep a pass within reach"
        title = f"The highest results that the next test may give, {aim}"
        return Table(title, [f"In {self.test['unit']}", *(POLLUTANTS[name] for name in names)], rows)

    def _factor(self, name: str) -> Cell:
        if name not in self.factors:
            return Cell()
        # The type V test gives the factors, unless they come with an approval or a route.
        factor = plain(self.factors[name])
        steps = self.steps.leading_to(f"tests.type_5.deterioration_factors.{name}")
        return Cell(f"× {factor}", steps=steps if steps and steps[-1].value == factor else [])

    def _means(self) -> list[tuple[str, str, Json]]:
        fuels = self.test.get("reference_fuels") or {}
        series = {
            f" on fuel {fuel}": (f"{self.path}.reference_fuels.{fuel}", fuels[fuel]) for fuel in sorted(fuels)
        }
        return [
            (f"Mean of {judged['runs_used']} runs{fuel}", f"{path}.final_results", judged["final_results"])
            for fuel, (path, judged) in (series or {"": (self.path, self.test)}).items()
            if judged.get("runs_used", 0) > 1 and judged.get("final_results")
        ]

    def _bars(self, name: str) -> list[Bar]:
        bars = [
            Bar(
                short(record.label),
                record.shown["results"][name],
                record.shown["measured"][name] if self.factors else None,
                counts=record.shown["used"],
            )
            for record in self.records
            if "results" in record.shown
        ]
        factor = Decimal(self.factors.get(name, 1))
        means = [(_mean_label(label), Decimal(values[name])) for label, _, values in self._means()]
        return bars[:MOST_BARS] + [Bar(label, mean, mean / factor) for label, mean in means]

    def _rows_of(self, record: Record) -> list[Row]:
        shown = record.shown
        label = record.label + (f", fuel {shown['reference_fuel']}" if shown.get("reference_fuel") else "")
        aside = "" if shown["used"] else ", not used" if shown["valid"] else ", does not count"
        measured, results = shown.get("measured", {}), shown.get("results", {})
        # Without factors a result still differs from what was measured where a gas family's ratio applies.
        differs = bool(self.factors) or any(measured[name] != value for name, value in results.items())
        if not (differs and results):
            return [self._judged(label, f"{record.path}.measured", measured, f"Measured{aside}", bool(aside))]
        first = self._row(
            label, f"{record.path}.measured", measured, f"Measured{aside}", "aside" if aside else ""
        )
        note = f"With deterioration{aside}" if self.factors else f"Corrected{aside}"
        return [first, self._judged(label, f"{record.path}.results", results, note, bool(aside))]

    def _row(self, label: str, path: str, values: Json, note: str = "", style: str = "") -> Row:
        cells = [self._cell(path, name, values, judged=False) for name in self.columns]
        return Row(label, cells, note, style)

    def _judged(self, label: str, path: str, values: Json, note: str = "", aside: bool = False) -> Row:
        cells = [self._cell(path, name, values, judged=name in self.limits) for name in self.columns]
        return Row(label, cells, note, "aside" if aside else "strong")

    def _cell(self, path: str, name: str, values: Json, *, judged: bool) -> Cell:
        if name not in values:
            return Cell()
        value, steps = Decimal(values[name]), self.steps.leading_to(f"{path}.{name}")
        bounds = (
            [Decimal(self.limits[name]) * share for share in (Decimal(1), *self.marks)]
            if name in self.limits
            else []
        )
        if not judged:
            return Cell(figure(value, bounds), steps=steps)
        share = f"{per_cent(value, bounds[0], self.marks)} % of the limit"
        return Cell(figure(value, bounds), share, over=value > bounds[0], steps=steps)


def _bound(bound: Json, key: str) -> Cell:
    return Cell(at_most(bound[key]), "or less" if bound["inclusive"] else "stay below this")


def _mean_label(label: str) -> str:
    fuel = label.partition(" on fuel ")[2]
    return f"Mean, {fuel}" if fuel else "Mean"

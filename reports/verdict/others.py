"""The tests that are not driven on the dynamometer, the families, and the extension."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from limits.terms import POLLUTANTS
from reports.charts.ageing import ageing_chart
from reports.charts.limits import Bar, limit_chart
from reports.charts.smoke import SmokePoint, smoke_chart
from reports.figures import compared, figure, plain
from reports.verdict.exhaust import MOST_BARS, records_of, short
from reports.verdict.steps import STEP_DIGITS, Json, Steps
from reports.verdict.tables import Cell, Row, Table, words

VERDICTS = {"pass": "Passed", "fail": "Failed", "incomplete": "Not decided"}
# Figures that a test shows beside those that it compares with a limit.
FIGURES = {
    "max_pressure_kpa": ("Highest crankcase pressure above the atmosphere", "kPa"),
    "tank_breathing_g": ("Tank breathing or diurnal loss", "g"),
    "hot_soak_g": ("Hot soak loss", "g"),
    "factor_f": ("Laboratory factor F", ""),
    "measured_per_m": ("Under free acceleration, measured", "m⁻¹"),
    "corrected_per_m": ("Under free acceleration, corrected", "m⁻¹"),
    "symbol_per_m": ("Figure in the symbol", "m⁻¹"),
}
HIGH_IDLE = {"co_pct": ("CO at high idle", "% vol"), "lambda_value": ("Lambda at high idle", "")}


def charts(path: str, test: Json) -> Iterator[tuple[str, str]]:
    if path.endswith("type_5"):
        yield from _ageing_charts(test)
        return
    for key, title in (
        ("points", "Steady speeds"),
        ("with_cold_start_device", "With the cold-start device on"),
    ):
        if points := test.get(key):
            yield (
                title,
                smoke_chart([SmokePoint(p["speed_rpm"], p["k_per_m"], p["limit_per_m"]) for p in points]),
            )
    bars: dict[tuple[str, str, str], list[Bar]] = {}
    for label, record in _vehicles(path, test):
        for row in record["comparisons"]:
            if ".points." not in row["path"]:
                bar = Bar("Mean" if row["path"].endswith(".mean_g") else short(label), row["value"])
                bars.setdefault((row["label"], row["limit"], row["unit"]), []).append(bar)
    for (title, limit, unit), found in bars.items():
        if len(found) <= MOST_BARS:
            yield title, limit_chart(title, found, limit=limit, unit=unit)


def tables(path: str, test: Json, steps: Steps) -> Iterator[Table]:
    rows = [*_compared(path, test, steps), *_figures(path, test, steps)]
    if any(row.cells[1].text for row in rows):
        yield Table("Results", ["Figure", "Result", "Limit"], rows)
    elif rows:
        yield Table("Results", ["Figure", "Result"], [replace(row, cells=row.cells[:1]) for row in rows])
    if factors := test.get("deterioration_factors"):
        names = [name for name in POLLUTANTS if name in factors]
        cells = [
            Cell(plain(factors[n]), steps=steps.leading_to(f"{path}.deterioration_factors.{n}"))
            for n in names
        ]
        head = ["Deterioration", *(POLLUTANTS[name] for name in names)]
        yield Table("Deterioration factors", head, [Row("Factor", cells, style="strong")])
    if test.get("points") and path.endswith("type_5"):
        yield _ageing_table(test)
    if records := records_of(path, test):
        rows = [
            Row(record.label, [_outcome(record.shown), words(record.shown["summary"])]) for record in records
        ]
        yield Table("Further vehicles", ["Vehicle", "Verdict", "Finding"], rows)
    if family := test.get("family"):
        yield family_table(family)


def family_table(family: Json) -> Table:
    rows = [
        Row(
            check["label"],
            [
                words(check["parent"]),
                words(check["member"]),
                words("Met" if check["meets"] else "Not met", check["rule"], over=not check["meets"]),
            ],
        )
        for check in family["checks"]
    ]
    return Table(family["title"], [family["title"], "Parent", "This type", "Rule"], rows)


def extension_tables(extension: Json, steps: Steps) -> Iterator[Table]:
    if deviations := extension["gear_deviation_pct"]:
        # The bounds on gearing are whole per cents, so no deviation may be rounded on to one.
        cells = [
            Cell(
                figure(value, [round(Decimal(value))]),
                steps=steps.leading_to(f"extension.gear_deviation_pct.{gear}"),
            )
            for gear, value in enumerate(deviations)
        ]
        head = ["In %", *(f"Gear {gear}" for gear in range(1, len(cells) + 1))]
        yield Table("Gearing", head, [Row("Deviation from the approved type", cells)])
    for name in sorted(extension["families"]):
        yield family_table(extension["families"][name])


def sequence_table(path: str, test: Json, steps: Steps) -> Table:
    """A production sample's statistic after each vehicle."""
    names = [name for name in POLLUTANTS if name in test["sequence"][0]["statistic"]] or ["failed_vehicles"]
    rows = []
    for index, stage in enumerate(test["sequence"]):
        bounds = [stage[key] for key in ("pass_at", "fail_at")]
        known = [bound for bound in bounds if bound is not None]
        cells = [
            Cell(figure(value, known), steps=steps.leading_to(f"{path}.sequence.{index}.statistic.{name}"))
            if (value := stage["statistic"].get(name)) is not None
            else Cell()
            for name in names
        ]
        rows.append(Row(str(stage["n"]), [*cells, *(Cell(bound or "") for bound in bounds)]))
    titles = [POLLUTANTS.get(name, "Failed vehicles") for name in names]
    return Table("The statistic after each vehicle", ["Vehicles", *titles, "Pass bound", "Fail bound"], rows)


def _vehicles(path: str, test: Json) -> list[tuple[str, Json]]:
    further = [(record.label, record.shown) for record in records_of(path, test)]
    return [(test.get("label") or ("First" if further else "Result"), test), *further]


def _outcome(record: Json) -> Cell:
    return words(VERDICTS[record["verdict"]], over=record["verdict"] == "fail")


def _compared(path: str, test: Json, steps: Steps) -> Iterator[Row]:
    for row in test["comparisons"]:
        value, limit = compared(row["value"], row["limit"])
        # A limit that is computed stands beside its value, or is the test's bound.
        parent = row["path"].rpartition(".")[0]
        limit_path = f"{parent}.limit_per_m" if ".points." in row["path"] else f"{path}.bound_per_m"
        note = "" if row["within"] else "not within the limit"
        cells = [
            Cell(f"{value} {row['unit']}", note, over=not row["within"], steps=steps.leading_to(row["path"])),
            Cell(f"{limit} {row['unit']}", steps=steps.leading_to(limit_path)),
        ]
        yield Row(row["label"], cells, style="strong")


def _figures(path: str, test: Json, steps: Steps) -> Iterator[Row]:
    judged = {row["path"] for row in test["comparisons"]}
    for key, (label, unit) in FIGURES.items():
        if test.get(key) is not None and f"{path}.{key}" not in judged:
            # The symbol is rounded by law; the laboratory factor has narrow bounds of its own.
            digits = {"factor_f": STEP_DIGITS}.get(key, 4)
            shown = test[key] if key == "symbol_per_m" else figure(test[key], [0], digits=digits)
            yield Row(
                label, [Cell(f"{shown} {unit}".strip(), steps=steps.leading_to(f"{path}.{key}")), Cell()]
            )
    for key, (label, unit) in HIGH_IDLE.items():
        if value := test.get("high_idle", {}).get(key):
            yield Row(label, [Cell(f"{value} {unit}".strip()), Cell("Recorded only")])


def _ageing_charts(test: Json) -> Iterator[tuple[str, str]]:
    for name in [name for name in POLLUTANTS if test.get("points") and name in test["limits"]]:
        points = [(point["km"], point["results"][name]) for point in test["points"]]
        line = test.get("lines", {}).get(name)
        fitted = [(line["early_km"], line["early"]), (line["end_km"], line["end"])] if line else []
        title = POLLUTANTS[name]
        yield title, ageing_chart(title, points, fitted=fitted, limit=test["limits"][name], unit=test["unit"])


def _ageing_table(test: Json) -> Table:
    limits = {name: test["limits"][name] for name in POLLUTANTS if name in test["limits"]}
    rows = [
        Row(
            f"{Decimal(point['km']):,} km",
            [Cell(figure(point["results"][name], [limit])) for name, limit in limits.items()],
        )
        for point in test["points"]
    ]
    return Table(
        "Ageing series", [f"Ageing series, {test['unit']}", *(POLLUTANTS[name] for name in limits)], rows
    )

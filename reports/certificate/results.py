"""The results that a certificate repeats. Each is rounded so that it stands on its true side of the limit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from limits.terms import CHOICES, POLLUTANTS
from reports.certificate.filling import Entry, Facts, Table
from reports.figures import Number, compared, figure, plain
from reports.snapshots import Communication, Json

VERDICTS = {"pass": "passed", "fail": "failed", "incomplete": "not completed"}


def result_facts(decision: Communication) -> Facts:
    result = decision.evaluation.result if decision.evaluation else {}
    tests = _tests(decision)
    vehicle, is_annex_4a = result.get("vehicle", {}), tests.get("type_1", {}).get("route") == "annex_4a"
    # The dynamometer was set for the vehicle that was tested, which an extension's may outweigh.
    setting = tests["type_1"]["setting"] if "type_1" in tests else vehicle
    recorded = dict.fromkeys(report.absorbed_power for report in decision.reports if report.absorbed_power)
    power = "\n".join(recorded) or _power(setting.get("dynamometer") or {})

    # Of a refused extension we know only its own tests, and not which others apply.
    tests_are_known = result.get("purpose") == "approval" or bool(decision.earlier_tests)

    def each(names: list[str], describe: Callable[[Json], Entry]) -> Entry | str | None:
        found = [(name, describe(tests[name])) for name in names if name in tests]
        return _by_fuel(decision, found) if found else (None if tests_are_known else "")

    type_1 = each(["type_1", "type_1_gas"], _exhaust)
    return {
        "reference_mass_kg": vehicle.get("reference_mass_kg") or "",
        "inertia_kg": _figure(setting.get("inertia_kg")),
        "test_annex": "annex_4a" if is_annex_4a else "annex_4",
        "absorbed_power_annex_4": None if is_annex_4a else power,
        "absorbed_power_annex_4a": power if is_annex_4a else None,
        "type_1": type_1,
        "type_1_annex_4": None if is_annex_4a else type_1,
        "type_1_annex_4a": type_1 if is_annex_4a else None,
        "type_2": each(["type_2", "type_2_gas"], _idle),
        "type_3": each(["type_3"], _against_limits),
        "type_4": each(["type_4"], _against_limits),
        "type_5": each(["type_5"], _verdict),
        "type_6": each(["type_6"], _exhaust),
        "obd": each(["obd"], _obd),
        "verdict": _decided(result.get("verdict")),
        "verdict_but_type_1": _worst([test["verdict"] for name, test in tests.items() if name != "type_1"]),
        **_durability(tests.get("type_5", {})),
        **_smoke(tests.get("smoke", {})),
    }


def route_of(decision: Communication) -> str:
    """The route by which the type I results on this certificate were judged."""
    return str(_tests(decision).get("type_1", {}).get("route", "standard"))


def _tests(decision: Communication) -> dict[str, Json]:
    """Each test's latest result, with what was given for it. An extension repeats those that it waived."""
    tests: dict[str, Json] = {}
    for evaluation in filter(None, [*decision.earlier_tests, decision.evaluation]):
        dossier, result = evaluation.dossier, evaluation.result
        if "type_5" in result["tests"] and result["verdict"] == "pass":
            _note_new_factors(tests, result.get("extension") or {})
        for name, test in result["tests"].items():
            # A test that was not required counts for nothing, so its failure has no place here.
            if test["required"] or test["verdict"] == "pass":
                given = (dossier.get("tests") or {}).get(name) or {}
                setting = result.get("vehicle", {})
                tests[name] = {"given": given, "vehicle": dossier["vehicle"], "setting": setting, **test}
    return tests


def _note_new_factors(tests: dict[str, Json], extension: Json) -> None:
    """An extension to measured factors changes the approved results, although nothing is tested again."""
    for name, key in (("type_1", "results"), ("type_1_gas", "gas_results")):
        if name in tests and extension.get(key):
            tests[name]["with_measured_factors"] = extension[key]


def _by_fuel(decision: Communication, found: list[tuple[str, Entry]]) -> Entry:
    second_fuel = decision.particulars.get("second_fuel")
    if not any(name.endswith("_gas") for name, _ in found):
        return found[0][1]
    gas = CHOICES["second_fuel"].get(second_fuel or "", "Gas")
    return Entry(parts={gas if name.endswith("_gas") else "Petrol": entry for name, entry in found})


def _power(setting: Json) -> str:
    if setting.get("power_kw") is None:
        return ""
    return f"{figure(setting['power_kw'])} kW at {plain(setting['speed_kmh'])} km/h (table value)"


def _verdict(test: Json) -> Entry:
    return Entry(VERDICTS[test["verdict"]])


def _exhaust(test: Json) -> Entry:
    limits = {key: test["limits"][key] for key in POLLUTANTS if key in test["limits"]}
    shares = [Decimal(1), *(Decimal(mark["pct"]) / 100 for mark in test.get("marks", []))]
    bounds = {key: [Decimal(limit) * share for share in shares] for key, limit in limits.items()}
    rows = [
        [label, *(_figure(results.get(key), bounds[key]) for key in limits)]
        for label, results in _results(test)
    ]
    head = ["", *(f"{POLLUTANTS[key]}, {test['unit']}" for key in limits)]
    # A limit keeps the decimals that the law prints: 0.10, and not 0.1.
    table = Table(head, rows, foot=[["Limit value", *limits.values()]], caption=_caption(test))
    # One of several results may lawfully be over the limit, and one under it may not be enough.
    series = [each for each in _series(test).values() if each["runs_used"] > 1 or each["verdict"] != "pass"]
    return Entry(VERDICTS[test["verdict"]], "\n".join(each["summary"] for each in series), [table])


def _series(test: Json) -> dict[str, Json]:
    """On gas each reference fuel is judged by itself, and no mean is taken across the two."""
    return dict(sorted(test.get("reference_fuels", {"": test}).items()))


def _results(test: Json) -> Iterator[tuple[str, Json]]:
    for fuel, judged in _series(test).items():
        runs = [run for run in test["runs"] if run["used"] and fuel in ("", run.get("reference_fuel"))]
        for number, run in enumerate(runs, 1):
            yield _on_fuel(f"Test {number}", run.get("reference_fuel")), run["results"]
        if len(runs) > 1 and judged.get("final_results"):
            yield _on_fuel(f"Mean of {len(runs)} tests", fuel), judged["final_results"]
    if "with_measured_factors" in test:
        yield "With measured factors", test["with_measured_factors"]


def _on_fuel(label: str, fuel: str | None) -> str:
    return f"{label}, fuel {fuel}" if fuel else label


def _caption(test: Json) -> str:
    sentences = [f"{CHOICES['cycle'][test['cycle']]}."]
    factors = test.get("deterioration_factors") or {}
    if any(Decimal(factor) != 1 for factor in factors.values()):
        sentences.append(f"The results include the deterioration factors ({_factors(factors)}).")
    if test.get("family_ratios") and "reference_fuels" not in test:
        ratios = _factors(test["family_ratios"])
        sentences.append(f"Corrected for the other reference fuel by the family's ratios r ({ratios}).")
    if "with_measured_factors" in test:
        sentences.append("The last result takes the factors of the type V test in their place.")
    return " ".join(sentences)


def _against_limits(test: Json) -> Entry:
    lines = []
    for one in test["comparisons"]:
        value, limit = compared(one["value"], one["limit"])
        lines.append(f"{one['label']}: {value} {one['unit']} (limit {limit})")
    return Entry(VERDICTS[test["verdict"]], detail="\n".join(lines) or test["summary"])


def _idle(test: Json) -> Entry:
    entry, given = _against_limits(test), test["given"]
    lines = [entry.detail]
    if speed := (given.get("idle") or {}).get("speed_rpm"):
        lines.append(f"Idling speed: {speed} min⁻¹")
    elif speed := test["vehicle"].get("idle_speed_rpm"):
        lines.append(f"Idling speed, as declared: {speed} min⁻¹")
    if high := given.get("high_idle"):
        lines.append(f"At high idle: CO {high['co_pct']} % vol, lambda {high['lambda_value']}")
    return replace(entry, detail="\n".join(lines))


def _obd(test: Json) -> Entry:
    report = test["given"].get("report")
    return Entry(
        VERDICTS[test["verdict"]], detail=f"The technical service's finding, in {report}" if report else ""
    )


def _durability(test: Json) -> Facts:
    method = test.get("given", {}).get("method")
    return {
        "durability_test": {"fixed": "none", "measured": "ageing", "family": "ageing"}.get(method, ""),
        "deterioration_method": {"fixed": "fixed", "measured": "measured", "family": "measured"}.get(
            method, ""
        ),
        "deterioration_factors": _factors(test.get("deterioration_factors") or {}),
    }


def _factors(factors: Json) -> str:
    return "; ".join(f"{label} {figure(factors[key])}" for key, label in POLLUTANTS.items() if key in factors)


def _smoke(test: Json) -> Facts:
    head = [
        "",
        "Engine speed, min⁻¹",
        "Nominal flow G, l/s",
        "Limit absorption value, m⁻¹",
        "Measured absorption value, m⁻¹",
    ]
    rows = []
    for number, point in enumerate(test.get("points") or [], 1):
        measured, limit = compared(point["k_per_m"], point["limit_per_m"])
        rows.append([f"{number}.", plain(point["speed_rpm"]), figure(point["flow_l_per_s"]), limit, measured])
    bound, symbol = test.get("bound_per_m"), test.get("symbol_per_m")
    # The symbol has two decimals: 1.45496 must not be shown as 1.455 beside a symbol of 1.45.
    rounds_to_symbol = [_rounds_up_from(symbol)] if symbol else []
    return {
        "smoke_steady": Entry(tables=[Table(head, rows)]) if rows else "",
        "smoke_measured": _figure(test.get("measured_per_m"), [bound] if bound else [], places=2),
        "smoke_corrected": _figure(test.get("corrected_per_m"), rounds_to_symbol, places=3),
    }


def _rounds_up_from(rounded: str) -> Decimal:
    """1.305 for 1.30: a figure printed beside it must stay below this."""
    return Decimal(f"{rounded}5" if "." in rounded else f"{rounded}.5")


def _figure(value: str | None, against: Sequence[Number] = (), places: int | None = None) -> str:
    return "" if value is None else figure(value, against, places=places)


def _decided(verdict: str | None) -> str:
    """An undecided verdict strikes out neither "satisfies" nor "does not satisfy"."""
    return verdict if verdict in ("pass", "fail") else ""


def _worst(verdicts: list[str]) -> str:
    return _decided(next((worst for worst in ("fail", "incomplete", "pass") if worst in verdicts), None))

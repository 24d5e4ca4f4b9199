"""A traced type I verdict from bag readings, JSON in and out, against zen-engine on the same arithmetic.

Both sides get the same dossiers, each with its own mass and readings, and must agree before they are timed.
"""

import json
import random
import statistics
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import orjson
import zen

import engine
from homologa.dossier_files import dossiers_in

DOSSIERS = 400
ROUNDS = 15
TARGET = 2

# R83, Annex 4, Appendix 8, and the one-test rule, as zen expressions. `$` holds what was calculated before.
BAG = "tests.type_1.runs[0].bags[0]"
AIR = "tests.type_1.runs[0].ambient"
VAPOUR = f"{AIR}.relative_humidity_pct * {AIR}.saturation_pressure_kpa"
ARITHMETIC = {
    "humidity": f"6.211 * {VAPOUR} / ({AIR}.pressure_kpa - {VAPOUR} / 100)",
    "k_h": "1 / (1 - 0.0329 * ($.humidity - 10.71))",
    "df": f"13.4 / ({BAG}.exhaust.co2_pct + ({BAG}.exhaust.hc_ppmc + {BAG}.exhaust.co_ppm) / 10000)",
    "c_co": f"max([0, {BAG}.exhaust.co_ppm - {BAG}.air.co_ppm * (1 - 1 / $.df)])",
    "c_hc": f"max([0, {BAG}.exhaust.hc_ppmc - {BAG}.air.hc_ppmc * (1 - 1 / $.df)])",
    "c_nox": f"max([0, {BAG}.exhaust.nox_ppm - {BAG}.air.nox_ppm * (1 - 1 / $.df)])",
    "m_co": f"{BAG}.volume_l * 1.25 * $.c_co / 1000000",
    "m_hc": f"{BAG}.volume_l * 0.619 * $.c_hc / 1000000",
    "m_nox": f"{BAG}.volume_l * 2.05 * $.k_h * $.c_nox / 1000000",
    "co": f"$.m_co / {BAG}.distance_km",
    "hc": f"$.m_hc / {BAG}.distance_km",
    "nox": f"$.m_nox / {BAG}.distance_km",
    "hc_nox": f"($.m_hc + $.m_nox) / {BAG}.distance_km",
    "result_co": "$.co * 1.2",
    "result_hc_nox": "$.hc_nox * 1.2",
    "valid": f"{AIR}.temperature_c in [20..30] and $.humidity in [5.5..12.2]",
    "passes": "$.valid and $.result_co <= 0.7 * limit_co and $.result_hc_nox <= 0.7 * limit_hc_nox",
    "verdict": "$.passes ? 'pass' : 'incomplete'",
}
LIMITS = [
    ("'M1'", "", "2.72", "0.97"),
    ("'N1'", "<= 1250", "2.72", "0.97"),
    ("'N1'", "<= 1700", "5.17", "1.4"),
    ("'N1'", "", "6.9", "1.7"),
]
BANDS = [*(f"<= {mass}" for mass in (750, 850, 1020, 1250, 1470, 1700, 1930, 2150, 2380, 2610)), ""]
INERTIA_KG = ("680", "800", "910", "1130", "1360", "1590", "1810", "2040", "2270", "2270", "2270")
POWER_KW = ("4.7", "5.1", "5.6", "6.3", "7.0", "7.5", "8.1", "8.6", "9.0", "9.4", "9.8")


def table(inputs: list[str], outputs: list[str], rows: Iterable[tuple[str, ...]]) -> tuple[str, Any]:
    keys = [f"c{number}" for number in range(len(inputs) + len(outputs))]
    columns = [
        {"id": key, "name": key, "field": field} for key, field in zip(keys, inputs + outputs, strict=True)
    ]
    return "decisionTableNode", {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": columns[: len(inputs)],
        "outputs": columns[len(inputs) :],
        "rules": [
            {"_id": str(number), **dict(zip(keys, row, strict=True))} for number, row in enumerate(rows)
        ],
    }


def look_ups() -> list[tuple[str, Any]]:
    """The steps with which Homologa's trace begins: reference mass, inertia, dynamometer and limits."""
    mass = {"id": "mass", "key": "mass", "value": "vehicle.unladen_mass_kg + 100"}
    return [
        ("expressionNode", {"expressions": [mass], "passThrough": True}),
        table(["mass"], ["inertia_kg"], zip(BANDS, INERTIA_KG, strict=True)),
        table(["mass"], ["power_kw"], zip(BANDS, POWER_KW, strict=True)),
        table(["vehicle.category", "mass"], ["limit_co", "limit_hc_nox"], LIMITS),
    ]


def zen_decision(node_for_each_formula: bool) -> Any:
    """zen traces inputs node by node, so a step shows its inputs only where it has a node of its own."""
    steps = [{"id": key, "key": key, "value": value} for key, value in ARITHMETIC.items()]
    contents: list[dict[str, Any]] = [{"expressions": steps}]
    if node_for_each_formula:
        alone = [step | {"value": step["value"].replace("$.", "")} for step in steps]
        contents = [{"expressions": [step], "passThrough": True} for step in alone]
    kinds = [("inputNode", None), *look_ups()]
    kinds += [*(("expressionNode", content) for content in contents), ("outputNode", None)]
    nodes = [
        {"id": str(number), "name": f"{kind} {number}", "type": kind}
        | ({"content": content} if content else {})
        for number, (kind, content) in enumerate(kinds)
    ]
    edges = [{"id": f"e{n}", "sourceId": str(n), "targetId": str(n + 1)} for n in range(len(nodes) - 1)]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def dossier(chance: random.Random, unladen_mass_kg: int) -> str:
    def about(value: float) -> float:
        return round(value * chance.uniform(0.7, 1.3), 2)

    bag = {
        "distance_km": 11.007,
        "volume_l": round(about(52_000)),
        "exhaust": {"co_ppm": about(200), "hc_ppmc": about(40), "nox_ppm": about(35), "co2_pct": about(1.6)},
        "air": {"co_ppm": about(1), "hc_ppmc": about(3), "nox_ppm": about(0.1)},
    }
    ambient = {"temperature_c": 23, "pressure_kpa": round(chance.uniform(98, 103), 2)}
    ambient |= {"relative_humidity_pct": about(50), "saturation_pressure_kpa": 2.81}
    vehicle = {"category": "M1", "fuel": "unleaded_petrol", "unladen_mass_kg": unladen_mass_kg}
    return json.dumps(
        {
            "regime": "r83-02",
            "date": "2026-03-02",
            "vehicle": vehicle | {"max_mass_kg": 2200, "seats": 5},
            "tests": {"type_1": {"runs": [{"ambient": ambient, "bags": [bag]}]}},
        }
    )


def homologa(text: str) -> bytes:
    return orjson.dumps(engine.evaluate(engine.read_json(text)))


def zen_engine(node_for_each_formula: bool) -> Callable[[str], bytes]:
    decision = zen_decision(node_for_each_formula)
    return lambda text: orjson.dumps(decision.evaluate(text, {"trace": True}))


def check_agreement(texts: list[str], rival: Callable[[str], bytes]) -> None:
    for text in texts:
        test, expected = json.loads(homologa(text))["tests"]["type_1"], json.loads(rival(text))["result"]
        assert test["verdict"] == expected["verdict"]
        assert abs(float(test["runs"][0]["results"]["hc_nox"]) / expected["result_hc_nox"] - 1) < 1e-9


def best_times(texts: list[str], judges: list[Callable[[str], bytes]]) -> list[float]:
    """Microseconds for one dossier: the mean of each dossier's best time.

    The judges take turns round by round, so that all meet the same load on the machine.
    """
    best = [[float("inf")] * len(texts) for _ in judges]
    for _ in range(ROUNDS):
        for judge, times in zip(judges, best, strict=True):
            for index, text in enumerate(texts):
                start = time.perf_counter()
                judge(text)
                times[index] = min(times[index], time.perf_counter() - start)
    return [statistics.mean(times) * 1e6 for times in best]


def peak_memory(texts: list[str], repeats: int) -> int:
    """The most that Python holds while a batch is read and judged, in bytes."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "batch.jsonl")
        path.write_text("".join(f"{text}\n" for text in texts) * repeats)
        tracemalloc.start()
        for _, each in dossiers_in(str(path)):
            orjson.dumps(engine.evaluate(each))
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    return peak


def main() -> None:
    chance = random.Random(83)
    texts = [dossier(chance, 800 + number) for number in range(DOSSIERS)]
    rivals = {"a node for each formula": zen_engine(True), "all formulas in one node": zen_engine(False)}
    for rival in rivals.values():
        check_agreement(texts, rival)
    ours, *theirs = best_times(texts, [homologa, *rivals.values()])
    print(
        f"Traced type I verdict, JSON in and out: {ours:.0f} µs (target: {TARGET} times zen-engine's speed)"
    )
    for name, each in zip(rivals, theirs, strict=True):
        print(f"  zen-engine, {name}: {each:.0f} µs; Homologa is {each / ours:.1f} times as fast")
    small, large = peak_memory(texts, 1), peak_memory(texts, 10)
    print(f"Ten times the batch takes {large / small:.2f} times the memory")


if __name__ == "__main__":
    main()

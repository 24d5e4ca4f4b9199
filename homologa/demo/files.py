"""A laboratory's files, and an importer's list to screen. All figures are invented."""

import math
import random
from collections.abc import Callable
from datetime import timedelta

from django.core.files.base import ContentFile

import limits
from approvals.workflow import State
from homologa.demo import cases
from homologa.demo.cast import Cast
from limits.cycles import cycles
from measurements.services.imports import confirm_import
from measurements.services.uploads import upload_list, upload_log, upload_readings
from web import clock

BAG_REPORT = """Example Emissions Laboratory, cell 2

;;Ambient;;;;;Exhaust;;;;Dilution air;;;Conditions;;;;;
Test no;Phase;Temp;Baro;RH;Distance;Vmix;CO;THC;NOx;CO2;CO;THC;NOx;\
Odometer;Soak;Soak temp;Oil temp;Analysis delay;Drift
;;°C;mbar;%;km;m³;ppm;ppmC;ppm;%;ppm;ppmC;ppm;km;h;°C;°C;min;%
1;1;23,4;1008,2;48;4,06;72,4;168;34;9,5;0,95;0,4;3,0;0,1;3450;14;23;23,5;8;0,6
1;2;;;;6,93;37,1;41;9;28;2,1;0,4;2,9;0,1
"""
Change = Callable[[float], float]


def speed_log(regime: str, cycle: str, *, starts_at_s: float = 0, change: Change = lambda _: 0) -> bytes:
    """A 2 Hz log of a driver who wanders a little. `change` adds km/h at a second of the cycle."""
    import numpy as np

    corners = np.array(cycles(limits.regime(regime))[cycle].parts[0].manual, dtype=float).T
    lines = ["Time [s],Roller speed [km/h]"]
    for time in np.arange(0, starts_at_s + corners[0][-1] + 5, 0.5):
        second = time - starts_at_s
        speed = np.interp(second, *corners)
        wander = (0.4 * math.sin(second / 3) + 0.3 * math.sin(second / 1.3)) * min(speed / 10, 1)
        lines.append(f"{time},{max(speed + wander + change(second), 0):.2f}")
    return "\n".join(lines).encode()


def lagging(second: float) -> float:
    """Falls behind on the way to 120 km/h."""
    return -max(0, 5.5 - abs(second - 1116) / 2)


def vehicle_list() -> bytes:
    chance = random.Random(83)
    lines = ["Make,Model,Fuel type,CO [g/km],HC [g/km],NOx [g/km],HC+NOx [g/km],Particulates [g/km]"]
    for number in range(1, 121):
        name = f"{chance.choice(['Example', 'Specimen', 'Sample'])},Model {number}"
        if number % 3:
            co, hc, nox = (limit * chance.uniform(0.1, 0.93) for limit in (1, 0.1, 0.08))
            lines.append(f"{name},Petrol,{co:.3f},{hc:.3f},{nox:.3f},,")
        else:
            co, nox, pm = chance.uniform(0.05, 0.4), chance.gauss(0.22, 0.05), chance.uniform(0.002, 0.024)
            lines.append(f"{name},Diesel,{co:.3f},,{nox:.3f},{nox + 0.03:.3f},{pm:.3f}")
    lines += ["Example,Model 121,Petrol,1.000,0.061,0.044,,", "Sample,Model 122,LPG,0.412,n/a,0.031,,"]
    return "\n".join(lines).encode()


def add_files(cast: Cast) -> None:
    """A run from a rig's report whose trace waits for a reason, and a screened list."""
    engineer = cast.engineer
    with clock.at(clock.now() - timedelta(days=2)):
        report = cases.open_report_of(cases.case_in(State.TESTING, cast, "r83-02", name="Metro 1.2"))
    bags = upload_readings(
        engineer, report, ContentFile(BAG_REPORT.encode("cp1252"), "cell-2-bags.csv"), kind="bags"
    )
    confirm_import(engineer, bags, revision=bags.revision, tested_on=clock.today())
    log = ContentFile(speed_log("r83-02", "nedc", starts_at_s=43, change=lagging), "cell-2-rollers.csv")
    trace = upload_log(engineer, bags.entries.get(), log, kind="trace")
    confirm_import(engineer, trace, revision=trace.revision)
    upload_list(cast.officer, ContentFile(vehicle_list(), "importer-list.csv"), regime="70-220-euro4")

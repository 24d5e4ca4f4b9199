"""Every check. A regime prescribes one if its laboratory figures have a provision of the check's name."""

from collections.abc import Callable
from typing import Any, NamedTuple

from engine.dossier.base import Model
from engine.laboratory import (
    analysers,
    body_shape,
    certificates,
    coast_down,
    dynamometers,
    enclosures,
    inertia,
    opacimeters,
    samplers,
    torque,
    vacuum,
)
from engine.laboratory.instruments import FUEL, INSTRUMENTS, VEHICLE
from engine.laboratory.sheet import Sheet


class CheckKind(NamedTuple):
    title: str
    subjects: tuple[str, ...]  # kinds of instrument, or FUEL, or VEHICLE
    readings: type[Model]
    compute: Callable[[Any, Sheet], None]


_ANALYSERS = ("infrared_analyser", "fid", "nox_analyser")
_SAMPLERS = ("pump_sampler", "venturi_sampler")
_DYNAMOMETER = ("dynamometer",)

CHECKS = {
    "analyser_curve": CheckKind(
        "Calibration curve", _ANALYSERS, analysers.AnalyserCurve, analysers.analyser_curve
    ),
    "fid_response": CheckKind(
        "Response factor check", ("fid",), analysers.FidResponse, analysers.fid_response
    ),
    "converter": CheckKind("Converter test", ("nox_analyser",), analysers.Converter, analysers.converter),
    "converter_bag": CheckKind(
        "Converter test with a bag", ("nox_analyser",), analysers.ConverterBag, analysers.converter_bag
    ),
    "pump": CheckKind("Pump calibration", ("pump_sampler",), samplers.PumpCalibration, samplers.pump),
    "venturi": CheckKind(
        "Venturi calibration", ("venturi_sampler",), samplers.VenturiCalibration, samplers.venturi
    ),
    "system": CheckKind("System verification", _SAMPLERS, samplers.SystemVerification, samplers.system),
    "dynamometer": CheckKind(
        "Power calibration", _DYNAMOMETER, dynamometers.PowerCalibration, dynamometers.power_calibration
    ),
    "dynamometer_force": CheckKind(
        "Load calibration", _DYNAMOMETER, dynamometers.ForceCalibration, dynamometers.force_calibration
    ),
    "dynamometer_annex_4a": CheckKind(
        "Power calibration for Annex 4A",
        _DYNAMOMETER,
        dynamometers.PowerCalibration,
        dynamometers.power_calibration,
    ),
    "dynamometer_performance": CheckKind(
        "Performance check for Annex 4A", _DYNAMOMETER, dynamometers.Performance, dynamometers.performance
    ),
    "power_curve": CheckKind(
        "Power curve check", _DYNAMOMETER, dynamometers.PowerCurve, dynamometers.power_curve
    ),
    "force_curve": CheckKind(
        "Load curve check", _DYNAMOMETER, dynamometers.ForceCurve, dynamometers.force_curve
    ),
    "inertia": CheckKind(
        "Simulated inertia check", _DYNAMOMETER, inertia.SimulatedInertia, inertia.simulated_inertia
    ),
    "enclosure_background": CheckKind(
        "Background check", ("enclosure",), enclosures.Background, enclosures.background
    ),
    "enclosure_retention": CheckKind(
        "Calibration and retention check", ("enclosure",), enclosures.Retention, enclosures.retention
    ),
    "opacimeter_screen": CheckKind("Screen check", ("opacimeter",), opacimeters.Screen, opacimeters.screen),
    "opacimeter_length": CheckKind(
        "Effective length check", ("opacimeter",), opacimeters.EffectiveLength, opacimeters.effective_length
    ),
    "certificate": CheckKind(
        "Certificate of calibration", tuple(INSTRUMENTS), certificates.Declaration, certificates.declaration
    ),
    "fuel_certificate": CheckKind(
        "Certificate of analysis", (FUEL,), certificates.FuelCertificate, certificates.fuel_certificate
    ),
    "fuel_declaration": CheckKind(
        "Supplier's declaration", (FUEL,), certificates.Declaration, certificates.fuel_declaration
    ),
    "coast_down": CheckKind(
        "Road load by coast-down", (VEHICLE,), coast_down.CoastDown, coast_down.coast_down
    ),
    "torque": CheckKind("Road load by torque", (VEHICLE,), torque.Torque, torque.torque),
    "integrated_torque": CheckKind(
        "Road load by integrated torque", (VEHICLE,), torque.IntegratedTorque, torque.integrated_torque
    ),
    "deceleration": CheckKind(
        "Road load by deceleration", (VEHICLE,), coast_down.Deceleration, coast_down.deceleration
    ),
    "vacuum": CheckKind("Road load by vacuum at 80 km/h", (VEHICLE,), vacuum.VacuumSetting, vacuum.vacuum),
    "vacuum_annex_4a": CheckKind(
        "Road load by vacuum for Annex 4A", (VEHICLE,), vacuum.VacuumSetting, vacuum.vacuum
    ),
    "vacuum_50": CheckKind(
        "Road load by vacuum at 50 km/h", (VEHICLE,), vacuum.VacuumAt50, vacuum.vacuum_at_50
    ),
    "road_load_formula": CheckKind(
        "Road load by Annex 4A's formula", (VEHICLE,), body_shape.BodyShape, body_shape.road_load_formula
    ),
}

"""What a check can be made on: a kind of instrument, a fuel, or a vehicle for its road load."""

FUEL = "fuel"
VEHICLE = "vehicle"

INSTRUMENTS = {
    "infrared_analyser": "Infra-red analyser (CO, CO₂ or HC)",
    "fid": "Flame ionisation detector (HC)",
    "nox_analyser": "NOx analyser with its converter",
    "pump_sampler": "Constant volume sampler with a pump",
    "venturi_sampler": "Constant volume sampler with a venturi",
    "dynamometer": "Chassis dynamometer",
    "enclosure": "Evaporation enclosure",
    "opacimeter": "Opacimeter",
    "other": "Other instrument (balance, barometer, gas meter)",
}

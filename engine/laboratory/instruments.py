"""The kinds of instrument that a laboratory keeps."""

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

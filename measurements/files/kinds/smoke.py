"""An opacimeter's readings."""

from measurements.files import units
from measurements.files.fields import Field, Kind
from measurements.files.kinds.common import (
    BAROMETER,
    NOT_BAROMETER,
    NOT_THERMOMETER,
    THERMOMETER,
)

SMOKE_READINGS = Kind(
    "smoke",
    "Smoke readings",
    "One row for each steady speed. Free accelerations go in their own column, in the order in which they "
    "were made. Give either absorption coefficients, or opacities with the opacimeter's effective length.",
    (
        Field(
            "speed_rpm",
            "Engine speed",
            r"(?:engine )?speed|rpm|n|drehzahl",
            units.ENGINE_SPEED,
            (300, 10_000),
        ),
        Field(
            "k_per_m",
            "Absorption coefficient",
            r"k|k value|absorption(?: coefficient)?|smoke",
            units.ABSORPTION,
            (0, 10),
            outside=r"free|accel\w*|limits?",
        ),
        Field(
            "opacity_pct",
            "Opacity",
            r"opacity|smoke|n",
            units.PER_CENT,
            (1, 100),
            outside=r"free|accel\w*|limits?",
        ),
        Field(
            "free_acceleration_per_m",
            "Free acceleration",
            r"(?:free )?accel\w*|k|absorption",
            units.ABSORPTION,
            (0, 10),
            within=r"free|accel\w*",
            unless=r"opacity|no|number",
        ),
        Field(
            "free_acceleration_opacity_pct",
            "Free acceleration opacity",
            r"(?:free )?accel\w*|opacity",
            units.PER_CENT,
            (1, 100),
            within=r"free|accel\w*",
            by_unit=True,
        ),
        Field(
            "path_length_m",
            "Effective length",
            r"(?:effective |path |optical )*length",
            units.PATH_LENGTH,
            (0.05, 2),
        ),
        Field(
            "laboratory.temperature_k",
            "Laboratory temperature",
            THERMOMETER,
            units.KELVIN,
            (240, 340),
            unless=NOT_THERMOMETER,
        ),
        Field(
            "laboratory.pressure_kpa",
            "Laboratory pressure",
            BAROMETER,
            units.PRESSURE,
            (50, 120),
            unless=NOT_BAROMETER,
        ),
    ),
    one_of=("k_per_m", "opacity_pct", "free_acceleration_per_m", "free_acceleration_opacity_pct"),
)

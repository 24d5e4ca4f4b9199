"""What holds for a run as a whole, whether it is given as bags or as results."""

from measurements.files import units
from measurements.files.fields import Field
from measurements.files.kinds.common import BAROMETER, NOT_BAROMETER, NOT_THERMOMETER, THERMOMETER

AMBIENT = (
    Field(
        "ambient.temperature_c",
        "Cell temperature",
        THERMOMETER,
        units.CELSIUS,
        (0, 50),
        unless=NOT_THERMOMETER,
        outside="pump|pdp|meter",
    ),
    Field(
        "ambient.pressure_kpa",
        "Barometric pressure",
        BAROMETER,
        units.PRESSURE,
        (50, 120),
        unless=NOT_BAROMETER,
        outside="pump|pdp|meter",
    ),
    Field(
        "ambient.relative_humidity_pct",
        "Relative humidity",
        r"(?:relative |rel )?humidity|rh",
        units.PER_CENT,
        (1, 100),
        unless=r"absolute|abs|specific|correction|factor",
    ),
    Field(
        "ambient.saturation_pressure_kpa",
        "Saturation pressure",
        r"sat\w* (?:vapou?r )?press\w*|pd",
        units.PRESSURE,
        (0.2, 12),
    ),
)
CONDITIONS = (
    Field("conditions.odometer_km", "Odometer", r"odometer|odo|mileage", units.DISTANCE),
    Field("conditions.preconditioning_h", "Time since preconditioning", r"precond\w*", units.HOURS),
    Field(
        "conditions.soak_h",
        "Soak time",
        r"soak(?: time| duration)?",
        units.HOURS,
        (0, 500),
        unless=r"temp\w*",
    ),
    Field("conditions.soak_temperature_c", "Soak temperature", r"soak temp\w*", units.CELSIUS, (0, 50)),
    Field("conditions.oil_temperature_c", "Oil temperature", r"oil temp\w*", units.CELSIUS, (0, 60)),
    Field("conditions.analysis_delay_min", "Analysis delay", r"analysis (?:delay|time)", units.MINUTES),
    Field("conditions.analyser_drift_pct", "Analyser drift", r"(?:analy[sz]er )?drift", units.PER_CENT),
    Field("conditions.filter_before_h", "Filter conditioning before", r"conditioning before", units.HOURS),
    Field("conditions.filter_transfer_min", "Filter transfer time", r"filter transfer", units.MINUTES),
    Field("conditions.filter_after_h", "Filter conditioning after", r"conditioning after", units.HOURS),
)

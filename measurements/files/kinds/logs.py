"""Files with one row for each moment."""

from measurements.files import units
from measurements.files.fields import Field, Kind
from measurements.files.kinds.common import (
    AIR,
    HC,
)

NOT_DRIVEN = r"engine|eng|motor|fan|wind|pump|turbo|target|theoretical|nominal|set|setpoint|schedule|soll"
NOT_DRIVEN += r"|command\w*|cmd|desired|requested|scheduled|tgt|consigne|drive\w* (?:trace|aid)"
NOT_DRIVEN += r"|reference|ref|demand|limit|tolerance|upper|lower|min|max|error|diff\w*|deviation"

TIME = Field(
    "time",
    "Time",
    r"(?:test |elapsed |cycle |date ?)?times?|time ?stamp|elapsed|t|secs?|seconds?|zeit|temps|tempo|tiempo",
    units.TIME,
    (0, 1e12),
    required=True,
    unless=r"phase|bag|date(?! ?time)|step|delay|remaining",
    prefer=r"elapsed|test time|relative",
    unit_suffices=True,
)

SPEED_TRACE = Kind(
    "trace",
    "Speed trace",
    "One row for each sample, at any rate. The log may start before the cycle and run on after it.",
    (
        TIME,
        Field(
            "speed",
            "Speed",
            r"(?:veh(?:icle)? ?)?(?:speeds?|spd|velocit(?:y|ies)|vel)|v|vss|"
            r"\w*geschwindigkeit|vitesse|velocidad|velocita",
            units.SPEED,
            (0, 250),
            required=True,
            unless=NOT_DRIVEN,
            prefer=r"dyno|dynamometer|rolls?|rollers?|actual|act|driven|measured|feedback|ist",
            unit_suffices=True,
        ),
    ),
)

HC_RECORDING = Kind(
    "hc_recording",
    "Hydrocarbon recording",
    "The heated FID's readings over one bag, one row for each sample.",
    (TIME, Field("hc", "HC", rf"{HC}|h?fid", units.PPM_CARBON, (0.5, 20_000), required=True, outside=AIR)),
)

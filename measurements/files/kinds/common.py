"""Words and fields that several kinds of file share."""

from measurements.files.fields import Field

POLLUTANTS = {"co": "CO", "hc": "HC", "nox": "NOx", "hc_nox": "HC+NOx", "pm": "Particulates"}

EMISSIONS = "(?:emissions?)?"
CO = rf"{EMISSIONS}co(?! 2)|carbon ?monoxide"
CO2 = r"co ?2|carbon ?dioxide"
HC = rf"{EMISSIONS}t?hcs?|(?:total )?hydro ?carbons?"
NOX = rf"{EMISSIONS}no ?x|nitrogen ?oxides?|oxides of nitrogen"
HC_NOX = rf"(?:{HC}) ?(?:and |plus )?(?:{NOX})|(?:{NOX}) (?:and |plus )?(?:{HC})"
PM = rf"{EMISSIONS}(?:pm|pm10|pt|parti ?[ck]\w*)(?: matter| mass)?"
AIR = r"air|background|ambient|amb|bkg|bg|dilution(?! factor)"
BAROMETER = r"baro\w*|(?:barometric |atmospheric |ambient |air |cell |laboratory |lab )?(?:pressure|press)"
NOT_BAROMETER = r"sat\w*|vapou?r|pump|inlet|bag|gas|meter|boost|oil"
THERMOMETER = r"(?:ambient |cell |air |laboratory |lab )?(?:temperature|temp)"
NOT_THERMOMETER = r"pump|inlet|bag|gas|meter|oil|soak|coolant|wet|dew|filter|exhaust"

RUN = Field(
    "run",
    "Run",
    r"run|test|trial|(?:run|test) (?:no|nr|number|id)",
    text=True,
    unless=r"date|time|cell|day|type",
)
TESTED_ON = Field("tested_on", "Date", r"date|datum|day|tested on|test date|date of test", text=True)
VIN = Field(
    "vin",
    "VIN",
    r"vin|chassis(?: no| number)?|vehicle (?:id|identification(?: number)?)",
    text=True,
    unless="mass|weight|speed|type",
    prefer="vin",
)

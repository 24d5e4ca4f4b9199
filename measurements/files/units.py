"""Units as headings spell them, and their conversion to the dossier's."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache

MILE_KM = "1.609344"


@dataclass(frozen=True)
class Unit:
    """A value in the quantity's own unit is (value + plus) × times / over."""

    name: str
    spellings: str = ""
    times: str = "1"
    over: str = "1"
    plus: str = "0"

    @cached_property
    def _figures(self) -> tuple[Decimal, Decimal, Decimal] | None:
        is_own = (self.plus, self.times, self.over) == ("0", "1", "1")
        return None if is_own else (Decimal(self.plus), Decimal(self.times), Decimal(self.over))

    def convert(self, value: Decimal) -> Decimal:
        if self._figures is None:
            return value
        plus, times, over = self._figures
        return (value + plus) * times / over


class Quantity:
    """The units in which something may be given. The first is the one that the dossier uses."""

    def __init__(self, *units: Unit) -> None:
        self.units = units
        self.own = units[0]
        self.names = tuple(unit.name for unit in units)
        self.spellings: dict[str, Unit] = {
            spelling(text): unit for unit in units for text in (unit.name, *unit.spellings.split())
        }

    def unit(self, text: str) -> Unit | None:
        return self.spellings.get(spelling(text))


@lru_cache(maxsize=4096)
def spelling(text: str) -> str:
    """One form for km/h, KM/H, km_per_h and kmh."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "")).casefold().replace("μ", "u")
    words = re.findall(r"[^\W_]+|%", plain)
    return "".join(word for word in words if word not in {"per", "deg", "degrees"} or len(words) == 1)


# A spreadsheet's serial number of a date and time.
DAYS = Unit("days", times="86400")
TIME = Quantity(
    Unit("s", "sec secs second seconds sek hh:mm:ss hh:mm:ss.000 mm:ss"),
    Unit("ms", "msec milliseconds", over="1000"),
    Unit("min", "minutes", times="60"),
    Unit("h", "hr hours", times="3600"),
    DAYS,
)
HOURS = Quantity(Unit("h", "hr hours"), Unit("min", "minutes", over="60"))
MINUTES = Quantity(
    Unit("min", "minutes"), Unit("s", "sec seconds", over="60"), Unit("h", "hr hours", times="60")
)
SPEED = Quantity(
    Unit("km/h", "kph kmph km/hr kmh-1"),
    Unit("mph", "mi/h mi/hr miles/h miles/hour", times=MILE_KM),
    Unit("m/s", "mps m/sec ms-1 meters/second metres/second", times="3.6"),
)
DISTANCE = Quantity(
    Unit("km", "kilometres kilometers"),
    Unit("miles", "mi mile", times=MILE_KM),
    Unit("m", "metres meters", over="1000"),
)
PATH_LENGTH = Quantity(Unit("m"), Unit("mm", over="1000"), Unit("cm", over="100"))
PRESSURE = Quantity(
    Unit("kPa"),
    Unit("mbar", "mb millibar", over="10"),
    Unit("hPa", over="10"),
    Unit("Pa", over="1000"),
    Unit("bar", times="100"),
    Unit("mmHg", "torr", times="101.325", over="760"),
    Unit("inHg", times="3.386389"),
)
CELSIUS = Quantity(
    Unit("°C", "degC celsius oC"),
    Unit("K", "kelvin", plus="-273.15"),
    Unit("°F", "degF fahrenheit", plus="-32", over="1.8"),
)
KELVIN = Quantity(
    Unit("K", "kelvin"),
    Unit("°C", "degC celsius oC", plus="273.15"),
    Unit("°F", "degF fahrenheit", plus="459.67", over="1.8"),
)
VOLUME = Quantity(
    Unit("l", "litres liters litre liter ltr dm3 Nl"),
    Unit("m³", "Nm3 Sm3 cbm", times="1000"),
    Unit("ft³", "cuft scf", times="28.316846592"),
)
VOLUME_PER_REVOLUTION = Quantity(Unit("l/rev", "litres/rev l"), Unit("m³/rev", "m3", times="1000"))
PPM = Quantity(Unit("ppm", "ppmv"), Unit("%", "vol% %vol pct percent", times="10000"))
PPM_CARBON = Quantity(Unit("ppm C", "ppmC1"), Unit("ppm propane", "ppmC3 ppmC3H8", times="3"))
PPM_HEXANE = Quantity(Unit("ppm hexane", "ppmC6 ppm-n-hexane"))
PER_CENT_BY_VOLUME = Quantity(Unit("%", "vol% %vol pct percent"), Unit("ppm", "ppmv", over="10000"))
PER_CENT = Quantity(Unit("%", "pct percent %rh"), Unit("fraction", times="100"))
GRAMS = Quantity(Unit("g", "grams g/phase g/bag"), Unit("mg", over="1000"))
MILLIGRAMS = Quantity(Unit("mg"), Unit("µg", over="1000"), Unit("g", times="1000"))
KILOGRAMS = Quantity(Unit("kg"), Unit("t", "tonnes", times="1000"), Unit("lb", "lbs", times="0.45359237"))
PER_KILOMETRE = Quantity(
    Unit("g/km", "gm/km gr/km grams/km gkm-1"),
    Unit("mg/km", over="1000"),
    Unit("g/mile", "g/mi gpm", over=MILE_KM),
    Unit("mg/mile", "mg/mi", times="0.001", over=MILE_KM),
)
PER_TEST = Quantity(Unit("g/test", "g"), Unit("mg/test", "mg", over="1000"))
ENGINE_SPEED = Quantity(Unit("rpm", "1/min min-1 r/min rev/min U/min tr/min /min"))
ABSORPTION = Quantity(Unit("m⁻¹", "1/m /m"))

# Units that mark a column as holding something else: "Speed [rpm]" is not the vehicle's.
KNOWN = frozenset(
    text
    for quantity in list(globals().values())
    if isinstance(quantity, Quantity)
    for text in quantity.spellings
) | {"gs", "gsec", "mgs", "gh", "gkwh", "mgkwh", "rads", "fts", "l100km", "mpg", "kw"}

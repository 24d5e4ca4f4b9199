"""The kinds of file, and the headings by which their columns are known."""

from measurements.files.fields import Kind
from measurements.files.kinds.bags import DILUTED_BAGS, WHOLE_EXHAUST_BAGS
from measurements.files.kinds.logs import HC_RECORDING, SPEED_TRACE
from measurements.files.kinds.results import ageing_series, declared_results, production_sample, vehicle_list
from measurements.files.kinds.smoke import SMOKE_READINGS


def kinds(unit: str = "g/km") -> dict[str, Kind]:
    """`unit` is that of the limits, in which results are wanted."""
    with_results = (declared_results, ageing_series, production_sample, vehicle_list)
    others = (DILUTED_BAGS, WHOLE_EXHAUST_BAGS, SMOKE_READINGS, SPEED_TRACE, HC_RECORDING)
    return {kind.key: kind for kind in (*(make(unit) for make in with_results), *others)}

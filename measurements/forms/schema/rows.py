"""Between a form's flat names, such as `bags.0.volume_l`, and nested values."""

from collections.abc import Mapping
from typing import Any

from measurements.forms.schema.outline import Item, filled_paths

# Keys of the form's own, beside the model's.
WAY = "_way"
NONE = "_none"
MAX_DEPTH = 12


def nested(data: Mapping[str, Any], root: str) -> dict[str, Any]:
    """What was posted under `root`. Rows stay keyed by their index."""
    tree: dict[str, Any] = {}
    for name in data:
        if name.startswith(f"{root}.") and name.count(".") <= MAX_DEPTH:
            *groups, last = name.removeprefix(f"{root}.").split(".")
            branch = tree
            for key in groups:
                if not isinstance(branch.get(key), dict):
                    branch[key] = {}
                branch = branch[key]
            branch[last] = data[name]
    return tree


def held_paths(values: Any) -> list[str]:
    """The model's paths at which something was typed or stored."""
    paths = [[key for key in path.split(".") if not key.isdecimal()] for path in filled_paths(values)]
    return list(dict.fromkeys(".".join(keys) for keys in paths if keys and keys[-1] not in (WAY, NONE)))


def rows_in(item: Item, values: Any) -> list[Any]:
    """The rows of a list, whether it was stored or posted."""
    if isinstance(values, list):
        return list(values)
    if not isinstance(values, dict):
        return []
    indexes = [index for index in range(item.most) if str(index) in values]
    return [values.get(str(index)) for index in range(max(indexes, default=-1) + 1)]


def is_blank(values: Any) -> bool:
    return not held_paths({"value": values})

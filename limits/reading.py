"""Reads the rulebook's YAML, with every number as the exact decimal that was typed."""

from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml


class RulebookError(Exception):
    """A data file of the rulebook is wrong."""


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        keys = [key.value for key, _ in node.value]
        if len(set(keys)) < len(keys):
            raise yaml.MarkedYAMLError(problem="a key stands twice", problem_mark=node.start_mark)
        return super().construct_mapping(node, deep)


for _tag in ("int", "float"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_tag}", lambda _, node: Decimal(node.value))


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(path.read_bytes(), Loader=_Loader)
    except (yaml.YAMLError, ArithmeticError) as error:
        raise RulebookError(f"{path.name}: {error}") from error

"""Countries and regions, with their names and their money."""

import json
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from unsharp_support.errors import ArgumentError
from unsharp_support.region_data import REGION_ROWS
from unsharp_support.strings import checked_argument

__all__ = ["Region", "find_region"]


@dataclass(frozen=True)
class Region:
    dotnet_name = "System.Globalization.RegionInfo"
    name: str
    three_letters: str
    english_name: str
    native_name: str = field(compare=False)
    currency_code: str
    currency: str = field(compare=False)
    currency_english_name: str
    currency_native_name: str = field(compare=False)
    is_metric: bool
    geo_id: int

    def __str__(self) -> str:
        return self.name


@cache
def _region_rows() -> dict[str, list[Any]]:
    return {key.lower(): row for key, *row in map(json.loads, REGION_ROWS.splitlines())}


def find_region(name: str) -> Region:
    """By its two letters, or by the name of a culture that is used there."""
    if row := _region_rows().get(checked_argument(name, "name").lower()):
        return Region(*row)
    if any(key.startswith(f"{name.lower()}-") for key in _region_rows()):
        rule = (
            f"The region name {name} should not correspond to neutral culture; a specific culture"
        )
        raise ArgumentError(f"{rule} name is required. (Parameter 'name')")
    raise ArgumentError(f"Region name '{name}' is not supported. (Parameter 'name')")

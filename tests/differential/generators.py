"""The kinds of generated program. Each is a function from a seed to C# source."""

from collections.abc import Callable
from pathlib import Path

from tests.differential import (
    arithmetic_programs,
    flow_programs,
    index_programs,
    object_programs,
    query_programs,
    variable_programs,
)

GENERATORS: dict[str, Callable[[int], str]] = {
    "flow": flow_programs.generate,
    "variables": variable_programs.generate,
    "arithmetic": arithmetic_programs.generate,
    "objects": object_programs.generate,
    "indexes": index_programs.generate,
    "queries": query_programs.generate,
}
RECORDED = Path(__file__).with_name("recorded")

import math
from typing import ClassVar

from unsharp_support import ieee_max, ieee_sqrt

from ..syntax.parser import Parser
from .scope import Error, Scope


class Builtins:
    _FUNCTIONS = {
        "sqrt": (1, lambda args: ieee_sqrt(args[0])),
        "round": (1, lambda args: round(args[0], 0)),
        "max": (2, lambda args: ieee_max(args[0], args[1])),
    }

    constants: ClassVar[Scope]

    # The remaining constants are written in the language itself.
    @staticmethod
    def _initialize() -> None:
        for definition in ["tau = 2 * pi", "phi = (1 + sqrt(5)) / 2"]:
            Parser(definition).parse_statement().evaluate(Builtins.constants)

    @staticmethod
    def invoke(name: str, arguments: list[float]) -> float:
        if (function := Builtins._FUNCTIONS.get(name)) is None:
            raise Error(f"there is no function {name}")
        if function[0] != len(arguments):
            raise Error(f"{name} takes {function[0]} argument(s), not {len(arguments)}")
        return function[1](arguments)


scope = Scope()
scope["pi"] = math.pi
Builtins.constants = scope
Builtins._initialize()

from collections.abc import Callable
from typing import Any

from unsharp_support import (
    LambdaNode,
    MemberNode,
    NamedType,
    ParameterNode,
    PropertyInfo,
    checked_cast,
    describe,
)


class Bowl:
    def __init__(self) -> None:
        self.depth = 0


def name_of(pick: Any) -> str:
    return describe(checked_cast(pick.body, MemberNode).member).name


print(
    name_of(
        LambdaNode(
            NamedType("System.Func`2[Bowl,System.Int32]", Callable),
            lambda b: b.depth,
            MemberNode(
                int,
                PropertyInfo("Depth", int, owner=Bowl),
                receiver=ParameterNode(Bowl, "b"),
            ),
        )
    )
)

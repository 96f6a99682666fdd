# An expression tree tells which member its lambda names.

import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from unsharp_support import (
    CallNode,
    ConvertNode,
    ExpressionNode,
    FieldInfo,
    LambdaNode,
    MemberNode,
    MethodInfo,
    NamedType,
    ParameterNode,
    PropertyInfo,
    TypeDescription,
    checked_cast,
    describe,
    describes,
    int32,
    to_text,
    type_name,
)

T = TypeVar("T")


class Lid:
    def __init__(self) -> None:
        self.color = "red"


@dataclass(eq=False, kw_only=True)
class Bowl:
    depth: int
    lid: Lid = field(default_factory=lambda: Lid())

    def volume(self) -> int:
        return proved(
            int32(proved(self.depth, "-2147483648 2147483647", 34) * 3),
            "-2147483648 2147483647",
            34,
        )


def path_of(pick: Any) -> str:
    return proved(spell(pick.body), "not null", 11)


def spell(node: ExpressionNode | None) -> str:
    match node:
        case ConvertNode():
            return proved(spell(node.operand), "not null", 15)
        case MemberNode():
            return f"{proved(spell(node.receiver), 'not null', 16)}.{proved(describe(node.member).name, 'not null', 16)}"
        case CallNode():
            return (
                f"{proved(node.method.name, 'not null', 17)}() gives "
                f"{proved(type_name(node.kind), 'not null', 17)}"
            )
        case ParameterNode():
            return proved(node.name, "not null", 18)
        case _:
            return "?"


def assign(bowl: Bowl, pick: Any, value: T) -> None:
    checked_cast(checked_cast(pick.body, MemberNode).member, PropertyInfo).set(
        proved(bowl, "not null", 24), value
    )
    print(to_text(pick(proved(bowl, "not null", 25))))


@describes(Lid)
def describe_lid() -> TypeDescription:
    def use_color(target: Lid, value: str) -> None:
        proved(target, "not null", 28).color = proved(value, "not null", 28)

    return TypeDescription("Lid", Lid, [FieldInfo("Color", str, None, use_color)])


@describes(Bowl)
def describe_bowl() -> TypeDescription:
    def use_depth(target: Bowl, value: int) -> None:
        proved(target, "not null", 30).depth = proved(
            value, "-2147483648 2147483647", 30
        )

    return TypeDescription(
        "Bowl",
        Bowl,
        [
            PropertyInfo("Depth", int, None, use_depth),
            PropertyInfo("Lid", Lid, accessors="get"),
        ],
    )


sys.setrecursionlimit(1_000_000)

bowl = Bowl(depth=4)
print(
    proved(
        path_of(
            LambdaNode(
                NamedType("System.Func`2[Bowl,System.Object]", Callable),
                lambda b: proved(
                    proved(b, "not null", 6).depth, "-2147483648 2147483647", 6
                ),
                ConvertNode(
                    object,
                    MemberNode(
                        int,
                        describe(Bowl).find(PropertyInfo, "Depth"),
                        receiver=ParameterNode(Bowl, "b"),
                    ),
                ),
            )
        ),
        "not null",
        6,
    )
)
print(
    proved(
        path_of(
            LambdaNode(
                NamedType("System.Func`2[Bowl,System.Object]", Callable),
                lambda b: proved(
                    proved(proved(b, "not null", 7).lid, "not null", 7).color,
                    "not null",
                    7,
                ),
                MemberNode(
                    str,
                    describe(Lid).find(FieldInfo, "Color"),
                    receiver=MemberNode(
                        Lid,
                        describe(Bowl).find(PropertyInfo, "Lid"),
                        receiver=ParameterNode(Bowl, "b"),
                    ),
                ),
            )
        ),
        "not null",
        7,
    )
)
print(
    proved(
        path_of(
            LambdaNode(
                NamedType("System.Func`2[Bowl,System.Object]", Callable),
                lambda b: proved(
                    proved(b, "not null", 8).volume(), "-2147483648 2147483647", 8
                ),
                ConvertNode(object, CallNode(int, MethodInfo("Volume", int))),
            )
        ),
        "not null",
        8,
    )
)
assign(
    proved(bowl, "not null", 9),
    LambdaNode(
        NamedType("System.Func`2[Bowl,System.Int32]", Callable),
        lambda b: proved(proved(b, "not null", 9).depth, "-2147483648 2147483647", 9),
        MemberNode(
            int,
            describe(Bowl).find(PropertyInfo, "Depth"),
            receiver=ParameterNode(Bowl, "b"),
        ),
    ),
    9,
)

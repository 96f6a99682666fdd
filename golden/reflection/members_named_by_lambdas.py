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
    plain_text,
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
        return int32(self.depth * 3)


def path_of(pick: Any) -> str:
    return spell(pick.body)


def spell(node: ExpressionNode | None) -> str:
    match node:
        case ConvertNode():
            return spell(node.operand)
        case MemberNode():
            return f"{spell(node.receiver)}.{describe(node.member).name}"
        case CallNode():
            return f"{node.method.name}() gives {type_name(node.kind)}"
        case ParameterNode():
            return node.name
        case _:
            return "?"


def assign(bowl: Bowl, pick: Any, value: T) -> None:
    checked_cast(checked_cast(pick.body, MemberNode).member, PropertyInfo).set(
        bowl, value
    )
    print(plain_text(pick(bowl)))


@describes(Lid)
def describe_lid() -> TypeDescription:
    return TypeDescription("Lid", Lid, [FieldInfo("Color", str, None, "color")])


@describes(Bowl)
def describe_bowl() -> TypeDescription:
    return TypeDescription(
        "Bowl",
        Bowl,
        [
            PropertyInfo("Depth", int, None, "depth"),
            PropertyInfo("Lid", Lid, accessors="get"),
        ],
    )


sys.setrecursionlimit(1_000_000)

bowl = Bowl(depth=4)
print(
    path_of(
        LambdaNode(
            NamedType("System.Func`2[Bowl,System.Object]", Callable),
            lambda b: b.depth,
            ConvertNode(
                object,
                MemberNode(
                    int,
                    describe(Bowl).find(PropertyInfo, "Depth"),
                    receiver=ParameterNode(Bowl, "b"),
                ),
            ),
        )
    )
)
print(
    path_of(
        LambdaNode(
            NamedType("System.Func`2[Bowl,System.Object]", Callable),
            lambda b: b.lid.color,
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
    )
)
print(
    path_of(
        LambdaNode(
            NamedType("System.Func`2[Bowl,System.Object]", Callable),
            lambda b: b.volume(),
            ConvertNode(object, CallNode(int, MethodInfo("Volume", int))),
        )
    )
)
assign(
    bowl,
    LambdaNode(
        NamedType("System.Func`2[Bowl,System.Int32]", Callable),
        lambda b: b.depth,
        MemberNode(
            int,
            describe(Bowl).find(PropertyInfo, "Depth"),
            receiver=ParameterNode(Bowl, "b"),
        ),
    ),
    9,
)

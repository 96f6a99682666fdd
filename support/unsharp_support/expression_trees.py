"""A lambda together with what it says, for code that reads a member's name from `x => x.Name`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from unsharp_support.members import MemberInfo, MethodInfo

__all__ = ["CallNode", "ConvertNode", "ExpressionNode", "LambdaNode", "MemberNode", "ParameterNode"]


@dataclass(eq=False)
class ExpressionNode:
    kind: Any


@dataclass(eq=False)
class ParameterNode(ExpressionNode):
    name: str


@dataclass(eq=False)
class MemberNode(ExpressionNode):
    member: MemberInfo
    receiver: ExpressionNode | None


@dataclass(eq=False)
class ConvertNode(ExpressionNode):
    operand: ExpressionNode


@dataclass(eq=False)
class CallNode(ExpressionNode):
    method: MethodInfo


@dataclass(eq=False)
class LambdaNode(ExpressionNode):
    function: Callable[..., Any]
    body: ExpressionNode

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)

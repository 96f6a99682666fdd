from __future__ import annotations

from abc import ABC, abstractmethod
from enum import Enum
from typing import ClassVar

from unsharp_support import int32, run_with_deep_stack


class IValued(ABC):
    @property
    @abstractmethod
    def value(self) -> int: ...


class Mode(Enum):
    LOOSE = 0
    STRICT = 1

    def __str__(self) -> str:
        return self.name.title()


class Node(IValued):
    ZERO: ClassVar[Node]

    def __init__(self, mode: Mode = Mode.STRICT) -> None:
        self.mode = mode

    @property
    @abstractmethod
    def value(self) -> int: ...


class Operation(Node):
    pass


class Sum(Operation):
    def __init__(self, left: Node, right: Node) -> None:
        super().__init__()
        self._left = left
        self._right = right

    @property
    def value(self) -> int:
        return int32(self._left.value + self._right.value)

    def __str__(self) -> str:
        return f"({self._left} + {self._right})"


class Negative(Operation):
    def __init__(self, inner: Node) -> None:
        super().__init__()
        self._inner = inner

    @property
    def value(self) -> int:
        return int32(-self._inner.value)

    def __str__(self) -> str:
        return f"-{self._inner}"


class Number(Node):
    def __init__(self, value: int) -> None:
        super().__init__()
        self._value = value

    @property
    def value(self) -> int:
        return self._value

    def __str__(self) -> str:
        return str(self._value)


Node.ZERO = Number(0)
SAMPLE: Node = Sum(Number(2), Negative(Number(7)))


def main() -> None:
    print(f"{SAMPLE} = {SAMPLE.value}")
    print(f"{Node.ZERO} {Node.ZERO.mode} {SAMPLE is not None}")


if __name__ == "__main__":
    run_with_deep_stack(main)

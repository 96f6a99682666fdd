from abc import ABC, abstractmethod

from unsharp_support import divide, format_double, ieee_pow

from ..runtime.scope import Error, Scope


class Node(ABC):
    @abstractmethod
    def evaluate(self, scope: Scope) -> float: ...


class Literal(Node):
    def __init__(self, value: float) -> None:
        self._value = value

    def evaluate(self, scope: Scope) -> float:
        return self._value

    def __str__(self) -> str:
        return format_double(self._value)


class Variable(Node):
    def __init__(self, name: str) -> None:
        self._name = name

    def evaluate(self, scope: Scope) -> float:
        return scope[self._name]

    def __str__(self) -> str:
        return self._name


class Assignment(Node):
    def __init__(self, name: str, value: Node) -> None:
        self._name = name
        self._value = value

    def evaluate(self, scope: Scope) -> float:
        value = self._value.evaluate(scope)
        scope[self._name] = value
        return value

    def __str__(self) -> str:
        return f"{self._name} := {self._value}"


class Call(Node):
    def __init__(self, name: str, arguments: list[Node]) -> None:
        self._name = name
        self._arguments = arguments

    def evaluate(self, scope: Scope) -> float:
        from ..runtime.builtins import Builtins

        return Builtins.invoke(self._name, [a.evaluate(scope) for a in self._arguments])

    def __str__(self) -> str:
        return f"{self._name}({', '.join(map(str, self._arguments))})"


class Binary(Node):
    def __init__(self, left: Node, op: str, right: Node) -> None:
        self._left = left
        self._op = op
        self._right = right

    def evaluate(self, scope: Scope) -> float:
        a = self._left.evaluate(scope)
        b = self._right.evaluate(scope)
        match self._op:
            case "+":
                return a + b
            case "-":
                return a - b
            case "*":
                return a * b
            case "/" if b == 0:
                raise Error(f"{self._right} is zero")
            case "/":
                return divide(a, b)
            case _:
                return ieee_pow(a, b)

    def __str__(self) -> str:
        return f"({self._left} {self._op} {self._right})"

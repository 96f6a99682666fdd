from abc import ABC
from collections.abc import Mapping
from dataclasses import dataclass

from unsharp_support import equals, format_double, run_with_deep_stack


class Expr(ABC):
    pass


@dataclass(frozen=True)
class Num(Expr):
    value: float

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Num) and equals(self.value, other.value)

    def __str__(self) -> str:
        return f"Num {{ Value = {format_double(self.value)} }}"


@dataclass(frozen=True)
class Var(Expr):
    name: str

    def __str__(self) -> str:
        return f"Var {{ Name = {self.name} }}"


@dataclass(frozen=True)
class Add(Expr):
    left: Expr
    right: Expr

    def __str__(self) -> str:
        return f"Add {{ Left = {self.left}, Right = {self.right} }}"


@dataclass(frozen=True)
class Mul(Expr):
    left: Expr
    right: Expr

    def __str__(self) -> str:
        return f"Mul {{ Left = {self.left}, Right = {self.right} }}"


def evaluate(expr: Expr, env: Mapping[str, float]) -> float:
    match expr:
        case Num():
            return expr.value
        case Var():
            return env[expr.name]
        case Add(l, r):
            return evaluate(l, env) + evaluate(r, env)
        case Mul(l, r):
            return evaluate(l, env) * evaluate(r, env)
        case _:
            raise ValueError("Unknown node")


def derive(expr: Expr, by: str) -> Expr:
    match expr:
        case Var(name) if name == by:
            return Num(1.0)
        case Add(l, r):
            return Add(derive(l, by), derive(r, by))
        case Mul(l, r):
            return Add(Mul(derive(l, by), r), Mul(l, derive(r, by)))
        case _:
            return Num(0.0)


def simplify(expr: Expr) -> Expr:
    match expr:
        case Add():
            match simplify(expr.left), simplify(expr.right):
                case (Num() as a, Num() as b):
                    return Num(a.value + b.value)
                case (Num(0.0), other):
                    return other
                case (other, Num(0.0)):
                    return other
                case (l, r) if l == r:
                    return Mul(Num(2.0), l)
                case (l, r):
                    return Add(l, r)
        case Mul():
            match simplify(expr.left), simplify(expr.right):
                case (Num(0.0), _) | (_, Num(0.0)):
                    return Num(0.0)
                case (Num(1.0), other):
                    return other
                case (other, Num(1.0)):
                    return other
                case (l, r):
                    return Mul(l, r)
        case _:
            return expr


def show(expr: Expr) -> str:
    match expr:
        case Num(value):
            return format_double(value)
        case Var(name):
            return name
        case Add(l, r):
            return f"({show(l)} + {show(r)})"
        case Mul(l, r):
            return f"{show(l)}*{show(r)}"
        case _:
            return "?"


def main() -> None:
    x, y = Var("x"), Var("y")
    f = Add(Mul(x, x), Add(Mul(Num(3.5), x), y))
    env = {"x": 4.0, "y": -10.0}

    print(f"f = {show(f)} = {format_double(evaluate(f, env))}")
    for name in env:
        slope = simplify(derive(f, name))
        print(f"df/d{name} = {show(slope)} = {format_double(evaluate(slope, env))}")
    print(simplify(Add(y, y)))


if __name__ == "__main__":
    run_with_deep_stack(main)

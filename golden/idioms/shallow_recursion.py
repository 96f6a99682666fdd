from abc import ABC, abstractmethod

from unsharp_support import INT64_MAX


class IDrink(ABC):
    @abstractmethod
    def cost(self) -> int: ...


class Coffee(IDrink):
    def cost(self) -> int:
        return 3


class WithMilk(IDrink):
    def __init__(self, inner: IDrink) -> None:
        self._inner = inner

    def cost(self) -> int:
        return self._inner.cost() + 1


def depth(n: int) -> int:
    return 0 if n <= 0 else 1 + depth(n - 1)


def bits(n: int) -> int:
    return 1 if n < 2 else 1 + bits(n // 2)


def gcd(a: int, b: int) -> int:
    return a if b == 0 else gcd(b, a % b)


def never_called(n: int) -> int:
    return never_called(n + 1)


def main() -> None:
    print(f"{depth(20)} {bits(INT64_MAX)} {gcd(1134903170, 701408733)}")
    print(WithMilk(WithMilk(Coffee())).cost())


if __name__ == "__main__":
    main()

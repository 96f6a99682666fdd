from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Pt:
    x: int

    def __str__(self) -> str:
        return f"Pt {{ X = {self.x} }}"


@dataclass(frozen=True)
class Qt:
    y: int

    def __str__(self) -> str:
        return f"Qt {{ Y = {self.y} }}"


@dataclass(frozen=True)
class Rt:
    z: int

    def __str__(self) -> str:
        return f"Rt {{ Z = {self.z} }}"


class IH(ABC, Generic[T]):
    @abstractmethod
    def on(self, t: T) -> None: ...


class H(IH[Pt]):
    def on(self, p: Pt) -> None:
        print("pt")

    def __str__(self) -> str:
        return "H"


class G(IH[object]):
    def on(self, p: object) -> None:
        print(p)

    def __str__(self) -> str:
        return "G"


def show(o: object) -> None:
    print(o)


def b(o: object) -> None:
    print(o)


def count(t_type: type[T], m: T) -> int:
    n = 0
    for h in hs:
        if isinstance(h, {Pt: (H, G), Rt: (G,)}.get(t_type, ())):
            h.on(m)
            n += 1
    return n


a = show
a(Pt(1))
c = b
c(Qt(2))
hs = [H(), G()]
print(f"{count(Pt, Pt(3))} {count(Rt, Rt(4))}")

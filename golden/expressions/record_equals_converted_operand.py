from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Name:
    v: str

    @staticmethod
    def from_string(s: str) -> Name:
        return Name(s)


@dataclass(frozen=True)
class Id:
    v: int

    @staticmethod
    def from_int(s: int) -> Id:
        return Id(s)


a = Name.from_string("x")
i, j = Id.from_int(3), Id.from_int(3)
print(
    f"{a == Name.from_string('x')} {Name.from_string('y') != a} {i == Id.from_int(3)} "
    f"{Id.from_int(3) == j} {j != Id.from_int(4)}"
)

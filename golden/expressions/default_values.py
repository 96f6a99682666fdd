from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from unsharp_support import OpenEnum, format_double


class Status(Enum):
    UNKNOWN = 0
    ACTIVE = 1

    def __str__(self) -> str:
        return self.name.title()


class Priority(OpenEnum):
    LOW = 1
    HIGH = 2

    def __str__(self) -> str:
        return self.name.title()


@dataclass
class Range2:
    start: int = 0
    label: str | None = None


def wait(seconds: float = 0.0, span: Range2 = Range2(), note: str | None = None) -> str:
    return (
        f"{format_double(seconds)} {span.start} "
        f"{note if note is not None else 'no note'}"
    )


def main() -> None:
    print(f"0 {format_double(0.0)} {Decimal(0)} False " + str(ord("\x00")))
    print(f"[] [] {True}")
    print(f"{Status.UNKNOWN} {Priority(0)} (0, , False)")
    print(f"0 False {Status.UNKNOWN}")

    first, second = Range2(), Range2()
    first.start = 4
    print(f"{first.start} {second.start} {second.label is None}")
    print(wait(span=Range2()))

    found = False
    position = 3 if found else 0
    maybe = 3 if found else None
    print(f"[{position}] [{'' if maybe is None else maybe}] {second.start == 0}")


if __name__ == "__main__":
    main()

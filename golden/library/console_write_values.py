import sys
from decimal import Decimal

from unsharp_support import format_double, plain_text, to_text


class Sensor:
    def __str__(self) -> str:
        return "Sensor"


def main() -> None:
    ready = True
    grade = "B"
    missing: str | None = None
    nothing: object = None
    unknown: int | None = None

    print(ready)
    print(not ready)
    print(grade)
    print(ord(grade) + 1)
    print(missing or "")
    print(to_text(nothing))
    print("" if unknown is None else unknown)
    print(f"[{missing or ''}|{'' if unknown is None else unknown}|{ready}|{grade}]")
    print(f"[{missing or ''}|{'' if unknown is None else unknown}|{ready}|{grade}]")
    print(f"{1 + 2} apples 12")

    print(format_double(4.0) + " ", end="")
    print(f"{Decimal('4.0')} 4")

    letters = ["o", "k"]
    print("".join(letters))
    print("letters: System.Char[]")
    print("System.Int32[]")
    print("System.Collections.Generic.List`1[System.Int32]")
    print(Sensor())

    mixed: list[object] = [7, 2.0, False, "x", None, "text"]
    for item in mixed:
        print(f"<{plain_text(item)}>", end="")
    print()
    print("diagnostics go elsewhere", file=sys.stderr)
    print("{0} stays as it is without arguments")
    print("no newline at the end", end="")


if __name__ == "__main__":
    main()

from dataclasses import dataclass
from decimal import Decimal

from unsharp_support import float32, format_double, format_single, to_text


@dataclass(eq=False)
class Tag:
    text: str | None = None

    def __str__(self) -> str:
        return self.text or ""


class Untitled:
    def __str__(self) -> str:
        return "Untitled"


def main() -> None:
    missing: str | None = None
    nothing: object = None
    unknown: int | None = None

    print(f"{1 + 2}345")
    print(f"total {2 * 3}{4 - 1}")
    print(f"[{missing or ''}{to_text(nothing)}{'' if unknown is None else unknown}]")
    print(len((missing or "") + (missing or "")))
    print(
        f"ok: True {format_double(2.0)} {Decimal('2.0')} {format_single(float32(0.1))} "
        f"{format_double(1e21)}"
    )
    print(f"tag {Tag(text='red')}{Tag()}!")
    print(
        f"{Untitled()} System.Int32[] System.Collections.Generic.List`1[System.String]"
    )

    missing = (missing or "") + "x"
    missing += str(1 + 1)
    missing += "y"
    missing += "False"
    missing += ""
    print(missing)

    label: object = "row "
    label += "7"
    print(label)


if __name__ == "__main__":
    main()

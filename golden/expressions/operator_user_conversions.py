from __future__ import annotations

from dataclasses import dataclass

from unsharp_support import ceil_double, format_double, saturate


@dataclass(frozen=True)
class Meters:
    value: float

    @staticmethod
    def from_double(value: float) -> Meters:
        print("(to meters) ", end="")
        return Meters(value)

    def to_int(self) -> int:
        print("(to int) ", end="")
        return saturate(ceil_double(self.value), "Int32")

    def __add__(self, other: Meters) -> Meters:
        return Meters(self.value + other.value)

    def __str__(self) -> str:
        return f"{format_double(self.value)} m"


@dataclass(eq=False, kw_only=True)
class Setting:
    text: str

    @staticmethod
    def from_string(text: str) -> Setting:
        return Setting(text=text)

    @staticmethod
    def to_bool(s: Setting | None) -> bool:
        return s is not None and s.text == "on"


def half(length: Meters) -> Meters:
    return Meters.from_double(length.value / 2)


def main() -> None:
    run = Meters.from_double(5.0)
    print(run + Meters.from_double(1.5))
    print(half(Meters.from_double(7.0)))
    print(half(run).to_int())
    run += Meters.from_double(2.0)
    print(run)

    unknown: float | None = None
    lifted = None if unknown is None else Meters.from_double(unknown)
    print(lifted is not None)
    print(
        value
        if (value := None if lifted is None else lifted + run) is not None
        else Meters.from_double(1.0)
    )

    settings: list[Setting] = [
        Setting.from_string("on"),
        Setting.from_string("off"),
        None,
    ]
    for setting in settings:
        print(
            f"{'enabled' if Setting.to_bool(setting) else 'disabled'} "
            f"{not Setting.to_bool(setting)}"
        )

    boxed = 5.0
    print(isinstance(boxed, Meters))


if __name__ == "__main__":
    main()

from typing import Any

from unsharp_support import OpenEnum, enum_name, enum_values, parse_enum


class Level(OpenEnum):
    LOW = 0
    HIGH = 1

    def __str__(self) -> str:
        return self.name.title()


def describe(kind: Any) -> None:
    for item in enum_values(kind):
        number = int(getattr(item, "value", item))
        print(f"{number} {enum_name(kind, number) or ''}")
    value = parse_enum(kind, "High")
    print(int(getattr(value, "value", value)))


def main() -> None:
    describe(Level)


if __name__ == "__main__":
    main()

from typing import Any

from unsharp_support import OpenEnum, enum_name, enum_values, parse_enum, unbox


class Level(OpenEnum):
    LOW = 0
    HIGH = 1

    def __str__(self) -> str:
        return self.name.title()


def describe(kind: Any) -> None:
    for item in enum_values(kind):
        number = unbox(item, int)
        print(f"{number} {enum_name(kind, number) or ''}")
    print(unbox(parse_enum(kind, "High"), int))


def main() -> None:
    describe(Level)


if __name__ == "__main__":
    main()

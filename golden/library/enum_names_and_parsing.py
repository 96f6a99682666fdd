from enum import IntFlag

from unsharp_support import (
    ArgumentError,
    OpenEnum,
    enum_name,
    enum_values,
    flags_text,
    is_defined,
    parse_enum,
    try_parse_enum,
)


class Priority(OpenEnum):
    NORMAL = 5
    LOW = 1
    VERY_HIGH = 10

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class Access(IntFlag):
    NONE = 0
    READ = 1
    WRITE = 2
    READ_WRITE = READ | WRITE
    DELETE = 4
    SHARE = 8

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


def main() -> None:
    for p in enum_values(Priority):
        print(f"{p!s:<9}{p.value:>3} {p.value} {p.value & 0xFFFFFFFF:08X}")
    print(f"{','.join(['Low', 'Normal', 'VeryHigh'])} {max(enum_values(Priority))}")

    print(f"{Priority(7)} {Priority(0)} {Priority(Priority.LOW.value + 4)}")
    print(
        f"{is_defined(Priority, 7)} {is_defined(Priority, Priority.LOW)} "
        f"{enum_name(Priority, 10) or ''}"
    )

    for text in ["VeryHigh", "veryhigh", "5", "6", "Urgent"]:
        zero = Priority(0)
        parsed = try_parse_enum(Priority, text)
        first = zero if parsed is None else parsed
        exact = parsed is not None
        zero = Priority(0)
        parsed = try_parse_enum(Priority, text, ignore_case=True)
        second = zero if parsed is None else parsed
        relaxed = parsed is not None
        print(f"{text}: {exact} {first}, {relaxed} {second}")

    try:
        print(parse_enum(Priority, "Urgent"))
    except ArgumentError as e:
        print(e)

    access = Access.SHARE | Access.READ
    print(access)
    access |= Access.WRITE
    print(
        f"{access} {Access.READ_WRITE in access} {Access.DELETE in access} "
        f"{Access.NONE in access}"
    )
    print(f"{access & ~Access.READ} / {access & Access.DELETE} / {Access(17)}")
    print(parse_enum(Access, "Read, Delete").value)


if __name__ == "__main__":
    main()

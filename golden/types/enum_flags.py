from unsharp_support import OpenEnum, flags_text, is_defined, parse_enum


class Access(OpenEnum):
    NONE = 0
    READ = 1
    WRITE = 1 << 1
    EXECUTE = 1 << 2
    READ_WRITE = READ | WRITE
    SHARE = 16

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class Edge(OpenEnum):
    TOP = 1
    BOTTOM = 2

    def __str__(self) -> str:
        return flags_text(self).title()


class Plain(OpenEnum):
    ONE = 1
    TWO = 2

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    access = Access.EXECUTE | Access.READ
    print(access)
    access |= Access.WRITE | Access.SHARE
    print(f"{access} = {access.value}")
    access &= ~Access.READ
    access ^= Access.SHARE
    print(access)

    print(
        f"{Access.WRITE in access} {Access.READ_WRITE in access} "
        f"{Access.NONE in access}"
    )
    print(f"{(access & Access.READ_WRITE) != 0} {access & Access.SHARE}")
    print(
        f"{Access(9)} {Access(~Access.READ.value)} {Edge(~Edge.TOP.value & 0xFF)} "
        f"{Edge.TOP & Edge.BOTTOM}"
    )
    print(f"{Plain.ONE | Plain.TWO} / {flags_text(Plain.ONE | Plain.TWO, str)}")
    print(parse_enum(Access, "Share, Read,Write"))
    print(is_defined(Access, Access.READ | Access.SHARE))


if __name__ == "__main__":
    main()

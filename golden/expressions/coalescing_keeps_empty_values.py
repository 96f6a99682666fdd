from unsharp_support import InvalidOperationError, checked_index, format_double, int32

_cache: list[int] | None = None


def cache() -> list[int]:
    global _cache
    if _cache is None:
        _cache = build()
    return _cache


def build() -> list[int]:
    print("build ", end="")
    return []


def look(where: str, found: str | None) -> str | None:
    print(where, end=" ")
    return found


def main() -> None:
    empty = ""
    zero: int | None = 0
    none: int | None = None
    no = False
    print(
        f"[{empty if empty is not None else 'fallback'}] "
        f"{zero if zero is not None else 5} {no is None or no} "
        f"{none if none is not None else zero if zero is not None else 9}"
    )
    print(
        format_double(
            (
                float(value)
                if (value := None if zero is None else int32(zero + 1)) is not None
                else 0.5
            )
            / 2
        )
    )

    print(
        (
            text
            if (text := look("user", None)) is not None
            else (
                text if (text := look("site", "")) is not None else look("default", "x")
            )
        )
        or ""
    )
    print(len(cache()) + len(cache()))

    if zero is None:
        zero = 7
    if none is None:
        none = 8
    print(f"{zero} {none} {none}")

    names: list[str] = ["", None]
    at = 0
    if names[checked_index(at)] is None:
        names[checked_index(at)] = look("first", "a")
    at += 1
    if names[checked_index(at)] is None:
        names[checked_index(at)] = look("second", "b")
    at += 1
    print("|".join(text or "" for text in names) + f" {at}")

    try:
        text = look("env", None)
        if text is None:
            raise InvalidOperationError("not configured")
        print(text)
    except InvalidOperationError as e:
        print(e)


if __name__ == "__main__":
    main()

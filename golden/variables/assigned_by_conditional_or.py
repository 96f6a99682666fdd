from unsharp_support import int32, try_parse_int32


def check(text: str | None) -> str:
    if (
        text is None
        or (length := len(text)) == 0
        or (number := try_parse_int32(text)) is None
    ):
        return "invalid"
    return f"{number} has {length} digits"


def either(first: str | None, second: str | None) -> str:
    matches = first is not None
    if matches:
        parsed = try_parse_int32(first)
        found = parsed or 0
        matches = parsed is not None
    if matches:
        return f"found {found}"
    matches = second is not None
    if matches:
        parsed = try_parse_int32(second)
        found = parsed or 0
        matches = parsed is not None
    if matches:
        return f"found {found}"
    return "neither"


def main() -> None:
    for text in [None, "", "x", "407"]:
        print(check(text))
    print(either("1", "2"))
    print(either("one", "2"))
    print(either(None, None))

    tries = 0
    while True:
        tries += 1
        if tries >= 2 and (cube := int32(tries * tries * tries)) >= 50:
            break
    print(f"{tries} {cube}")


if __name__ == "__main__":
    main()

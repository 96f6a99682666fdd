from unsharp_support import int32, plain_text, try_parse_int32, unbox


def length(item: object) -> str:
    if not isinstance(item, str):
        return "not text"
    return f"{item} has {len(item)}"


def number(item: object) -> int:
    if type(n := item) is not int:
        n = -1
    return n


def describe(item: object) -> str:
    if type(item) is int and item > 9:
        return f"large {item}"
    if type(item) is int:
        return f"small {item}"
    if isinstance(item, str) and (parsed := try_parse_int32(item)) is not None:
        return f"numeric {parsed}"
    if item is None:
        return "null"
    other = item
    return f"other {plain_text(other)}"


def main() -> None:
    for item in [4, 25, "17", "pear", None, True]:
        print(f"{length(item)}, {number(item)}, {describe(item)}")
        if type(item) is int and item % 2 == 0:
            print(f"  even {item}")
        if not isinstance(item, bool) or not item:
            continue
        print(f"  flag {item}")

    current: object = 3
    while not isinstance(current, str):
        if unbox(current, int) > 0:
            current = int32(unbox(current, int) - 1)
        else:
            current = "liftoff"
    print(current)


if __name__ == "__main__":
    main()

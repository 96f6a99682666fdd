from unsharp_support import Ref, int32, try_parse_int32


def swap(a: int, b: int) -> tuple[int, int]:
    a, b = b, a
    return a, b


def try_split(pair: str) -> tuple[bool, str, str]:
    colon = pair.find(":")
    if colon < 0:
        key = value = ""
        return False, key, value
    return True, pair[:colon], pair[colon + 1 :]


# One call passes the same variable twice, so the parameters must share storage.
def bump(first: Ref[int], second: Ref[int]) -> None:
    first.value = int32(first.value + 1)
    second.value = int32(second.value + 10)


def main() -> None:
    low, high = 9, 2
    low, high = swap(low, high)
    print(f"{low} {high}")

    stock: dict[str, int] = {}
    for line in ["nails:40", "glue", "nails:2", "tape:x"]:
        ok, item, amount = try_split(line)
        if not ok:
            continue
        if (count := try_parse_int32(amount)) is not None:
            stock[item] = int32(stock.get(item, 0) + count)
    if (nails := stock.get("nails")) is not None:
        print(f"nails: {nails}")

    total = Ref(0)
    bump(total, total)
    print(total.value)


if __name__ == "__main__":
    main()

from unsharp_support import AccessorRef, Ref, int32

_stock = 5


def stock() -> int:
    return _stock


def watch(seen: Ref[int]) -> str:
    global _stock
    before, _stock = seen.value, int32(_stock + 1)
    return f"{before}>{seen.value}"


def watch_long(seen: int) -> str:
    global _stock
    before, _stock = seen, int32(_stock + 1)
    return f"{before}>{seen}"


def optional(step: Ref[int] = 3) -> int:
    global _stock
    _stock = int32(_stock + step.value)
    return _stock


def main() -> None:
    def set_stock(value: int) -> None:
        global _stock
        _stock = value

    print(watch(AccessorRef(lambda: _stock, set_stock)))

    def set_stock_value(value: int) -> None:
        global _stock
        _stock = value

    print(watch(AccessorRef(lambda: _stock, set_stock_value)))
    print(watch(Ref(stock())))
    print(watch(Ref(_stock + 0)))
    print(watch_long(_stock))

    def other_set_stock(value: int) -> None:
        global _stock
        _stock = value

    print(
        f"{optional(Ref(3))} {optional(AccessorRef(lambda: _stock, other_set_stock))}"
    )


if __name__ == "__main__":
    main()

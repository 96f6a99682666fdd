from collections import deque
from typing import Any

from unsharp_support import (
    Char,
    SortedDict,
    add_new,
    binary_search,
    checked_cast,
    checked_part,
    equals,
    list_index,
    object_key,
    to_text,
    unbox,
)


def main() -> None:
    stock: SortedDict[Any, Any] = SortedDict(key=object_key)
    add_new(stock, "pear", 2)
    add_new(stock, "Apple", 1.5)
    stock["fig"] = True
    stock["Zest"] = Char("z")
    for item in stock.items():
        entry = unbox(item, tuple)
        print(f"{to_text(entry[0])}: {to_text(entry[1])}")
    for item in stock:
        name = checked_cast(item, str)
        print(name or "", end=" ")
    for amount in stock.values():
        print(to_text(amount), end=" ")
    print(
        f"{to_text(stock.order[1])} {to_text(stock[stock.order[0]])} "
        f"{stock.index('pear')}"
    )
    print(
        f"{'fig' in stock} {'kiwi' in stock} "
        f"{any(equals(item, 2) for item in stock.values())}"
    )
    print(stock.get("kiwi") is None)
    stock.pop("fig", None)
    del stock[stock.order[0]]
    print(f"{len(stock)} {to_text(stock.order[0])}")
    stock.clear()
    print(len(stock))

    sizes = [1, 9, 9]
    sizes[list_index(sizes, 1, inserting=True) : 1] = [3, 5, 7]
    before = sizes.copy()
    del sizes[checked_part(sizes, 0, 2)]
    print(
        f"{len(before)} {binary_search(sizes, 7, key=object_key)} "
        f"{next((i for i in reversed(range(len(sizes))) if equals(sizes[i], 9)), -1)}"
    )

    waiting = deque(sizes)
    pile = list(sizes)
    print(f"{to_text(waiting.copy().popleft())} {to_text(pile.copy().pop())}")
    print(f"{len(waiting)} {len(pile)}")


if __name__ == "__main__":
    main()

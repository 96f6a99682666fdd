from copy import copy
from dataclasses import dataclass
from decimal import Decimal
from typing import cast

from unsharp_support import InvalidOperationError, plain_text, single


@dataclass
class Slot:
    hour: int = 0
    taken: bool = False


def main() -> None:
    scores = [4, 0, 9, 4]
    print(
        f"{next((n for n in scores if n > 10), 0)} "
        f"{next((i for i, n in enumerate(scores) if n > 10), -1)} "
        f"{next((i for i in reversed(range(len(scores))) if scores[i] == 4), -1)}"
    )
    print(
        f"{next((n for n in scores if n < 0), -1)} {scores[7] if len(scores) > 7 else 0} "
        f"{scores[-1] if 0 <= -1 < len(scores) else 0}"
    )
    print(
        "["
        + plain_text(
            next(
                (
                    n
                    for n in (cast(int | None, score) for score in scores)
                    if n is not None and n > 10
                ),
                None,
            )
        )
        + f"] {next((n for n in reversed(scores) if n < 4), 0)}"
    )
    slots = [Slot(hour=9, taken=True), Slot(hour=10)]
    free = copy(next((s for s in slots if not s.taken), Slot()))
    free.taken = True
    print(
        f"{free.hour} {slots[1].taken} "
        f"{next((s for s in slots if s.hour > 12), Slot()).hour}"
    )
    prices = {"tea": Decimal("1.5")}
    dear = next((p for p in prices.items() if p[1] > 5), (None, Decimal(0)))
    print(f"{dear[0] is None} {dear[1]} {prices.get('jam', Decimal(0))}")
    first, second = next((p for p in [("a", 3)] if p[1] > 5), (None, 0))
    print(f"({first or ''}, {second})")
    try:
        print(single((n for n in scores if n == 4), 0, matching=True))
    except InvalidOperationError as e:
        print(e)


if __name__ == "__main__":
    main()

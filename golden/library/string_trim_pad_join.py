from decimal import Decimal
from itertools import repeat

from unsharp_support import format_double, part_of


def main() -> None:
    raw = "\t  --Total: 0040--  \n"
    clean = raw.strip()
    print(
        f"[{clean}] [{clean.strip('-')}] [{clean.lstrip('-T')}] [{clean.rstrip('-0')}]"
    )
    print(f"{len(raw.lstrip())} {len(raw.rstrip())}")

    print(
        f"{'42'.rjust(5, '0')}|{'-42'.rjust(5, '0')}|{'ab'.ljust(4, '.')}|{'toolong'.rjust(3)}"
    )
    print(
        f"{'aaaa'.replace('aa', 'b')} {'a-b-c'.replace('-', '+')} "
        f"{'a-b-c'.replace('-', '')}"
    )

    clean.upper()
    print(clean)

    print(", ".join(map(format_double, [1.0, 2.5, 3.0])))
    print(f"2024/True/c//{Decimal('1.50')}")
    print("-".join(text or "" for text in ["a", None, "c"]))
    print("word")
    print("-".join("word"))
    print("-".join(part_of(["a", "b", "c", "d"], 1, 2, "startIndex")))
    print(f"[{','.join(map(str, []))}]")
    print(f"x1False{''.join(repeat('ab', 3))}")

    letters = list("stressed")
    letters.reverse()
    print(f"{''.join(letters)} {''.join(letters[1:4])} " + "=" * 5)

    for value in [None, "", " \t", "x"]:
        print(f"{not value} {not value or value.isspace()} {value == ''}")


if __name__ == "__main__":
    main()

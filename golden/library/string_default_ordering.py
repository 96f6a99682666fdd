import io
import sys

from unsharp_support import (
    SortedSet,
    compare_ordinal,
    compare_text,
    culture_key,
    fold_case,
    sign_of,
)


def main() -> None:
    words = [
        "pear",
        "Apple",
        "apple",
        "Zebra",
        "banana",
        "éclair",
        "eel",
        "Echo",
        "item10",
        "item2",
        "_temp",
        "9lives",
    ]

    print(" ".join(sorted(words, key=culture_key)))
    print(" ".join(sorted(words)))
    print(" ".join(sorted(words, key=fold_case)))

    phrases = ["coop", "co-op", "Co op", "co_op", "cop", "", "co.op", "COOP"]
    phrases.sort(key=culture_key)
    print("|".join(phrases))

    copy = words.copy()
    copy.sort(key=culture_key)
    print(
        f"{copy[0]} {copy[-1]} {min(words, key=culture_key, default=None) or ''} "
        f"{max(words, key=culture_key, default=None) or ''}"
    )
    print(" ".join(SortedSet(["b", "B", "a", "C", "A"], key=culture_key)))

    print(compare_text("apple", "Banana"))
    print(compare_text("apple", "Apple"))
    print(compare_text("Ab", "aa"))
    print(compare_text(None, "a"))
    print(sign_of(compare_ordinal("apple", "Banana")))

    # Characters, unlike strings, sort by their code.
    print("".join(sorted("bAaB")))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()

from collections.abc import Iterable

from unsharp_support import (
    SortedDict,
    held_as,
    is_sequence,
    items_of,
    run_with_deep_stack,
    to_text,
)


def main() -> None:
    def dump(value: object) -> str:
        if isinstance(value, str) or not is_sequence(value, Iterable):
            return to_text(
                value,
                {
                    dict: "System.Collections.Generic.Dictionary`2[System.String,System.Int32]",
                    list: "System.Collections.Generic.List`1[System.Object]",
                    SortedDict: "System.Collections.Generic.SortedDictionary`2[System.Int32,System.String]",
                },
            )
        parts = [dump(item) for item in items_of(value)]
        return f"{{{'; '.join(parts)}}}"

    stock = {"bolt": 4, "nut": 9}
    print(
        dump(
            held_as(
                stock,
                "System.Collections.Generic.Dictionary`2[System.String,System.Int32]",
            )
        )
    )
    print(
        dump(
            [
                1,
                "two",
                held_as(
                    SortedDict({2: "b", 1: "a"}),
                    "System.Collections.Generic.SortedDictionary`2[System.Int32,System.String]",
                ),
            ]
        )
    )


if __name__ == "__main__":
    run_with_deep_stack(main)

from dataclasses import dataclass

from unsharp_support import (
    culture_key,
    first,
    group_by,
    rem,
    run_with_deep_stack,
    to_upper,
)


@dataclass(frozen=True)
class LongHasPKey:
    long: bool
    has_p: bool

    def __str__(self) -> str:
        return f"{{ Long = {self.long}, HasP = {self.has_p} }}"


@dataclass(frozen=True)
class KeyFirstRow:
    key: LongHasPKey
    first: str

    def __str__(self) -> str:
        return f"{{ Key = {self.key}, First = {self.first} }}"


def main() -> None:
    words = ["pear", "fig", "plum", "apple", "kiwi", "peach", "fennel", "apricot"]

    for bunch in group_by(words, lambda word: word[0]):
        print(f"{bunch.key}: {','.join(bunch)}")

    crowded = [
        f"{same.key}={'+'.join(same)}"
        for same in sorted(
            (same for same in group_by(words, len, value=to_upper) if len(same) > 1),
            key=lambda same: same.key,
            reverse=True,
        )
    ]
    print(" ".join(crowded))

    halves = [
        int(size / 2) for size in (len(word) for word in words) if rem(size, 2) == 1
    ]
    print(" ".join(map(str, halves)))

    nested = [
        KeyFirstRow(g.key, first(sorted(g, key=culture_key)))
        for g in group_by(words, lambda word: LongHasPKey(len(word) > 4, "p" in word))
    ]
    for row in nested:
        print(row)


if __name__ == "__main__":
    run_with_deep_stack(main)

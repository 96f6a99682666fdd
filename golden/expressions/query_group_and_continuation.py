from dataclasses import dataclass

from unsharp_support import culture_key, group_by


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


words = ["pear", "fig", "plum", "apple", "kiwi", "peach", "fennel", "apricot"]

for bunch in group_by(words, lambda word: word[0]):
    print(f"{bunch.key}: {','.join(bunch)}")

crowded = [
    f"{same.key}={'+'.join(same)}"
    for same in sorted(
        (
            same
            for same in group_by(words, len, value=lambda word: word.upper())
            if len(same) > 1
        ),
        key=lambda same: same.key,
        reverse=True,
    )
]
print(" ".join(crowded))

halves = [size // 2 for size in (len(word) for word in words) if size % 2 == 1]
print(" ".join(map(str, halves)))

nested = [
    KeyFirstRow(g.key, min(g, key=culture_key))
    for g in group_by(words, lambda word: LongHasPKey(len(word) > 4, "p" in word))
]
for row in nested:
    print(row)

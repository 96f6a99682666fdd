from collections.abc import Iterator

from unsharp_support import format_double, int32, unchanged


class Tally:
    def __init__(self) -> None:
        self._totals = [0]

    def add(self, amount: int) -> None:
        self._totals.append(int32(self._totals[-1] + amount))

    def __iter__(self) -> Iterator[int]:
        return iter(unchanged(self._totals))


low = [1, 2]
everything = [0, *low, *(n * 10 for n in low)]
halves = [*(float(number) for number in everything), 0.5]
unique = {*everything, *low}
letters = [*"ab", "c"]
none: dict[str, int] = {}
rows: list[list[int]] = [[1], [], low]
print(
    f"{' '.join(map(str, everything))} {format_double(halves[1] / 2)} {len(unique)} "
    f"{''.join(letters)} {len(none)} {rows[2][1]}"
)

tally = Tally()
tally.add(7)
for number in low:
    tally.add(number)
print(" ".join(map(str, tally)))

from unsharp_support import AttributeRef, ItemRef, Ref, int32


class Scores:
    def __init__(self) -> None:
        self._values = [4, 9, 2]
        self._bonus = 0

    def __getitem__(self, index: int) -> Ref[int]:
        return ItemRef(self._values, index)

    @property
    def bonus(self) -> Ref[int]:
        return AttributeRef(self, "_bonus")

    @property
    def first(self) -> Ref[int]:
        return ItemRef(self._values, 0)

    def lowest(self) -> Ref[int]:
        print("searching")
        best = 0
        for i in range(1, len(self._values)):
            if self._values[i] < self._values[best]:
                best = i
        return ItemRef(self._values, best)

    def reset(self) -> None:
        self._values = [0] * 3

    def __str__(self) -> str:
        return f"{','.join(map(str, self._values))} +{self._bonus}"


def larger(a: Ref[int], b: Ref[int]) -> Ref[int]:
    return a if a.value > b.value else b


def main() -> None:
    scores = Scores()
    scores.lowest().value = 7
    cell = scores.lowest()
    cell.value = int32(cell.value + 10)
    copy = scores.lowest().value
    copy = int32(copy + 1)
    cell = scores[1]
    cell.value = int32(cell.value + 1)
    scores.bonus.value = copy
    print(scores)

    first = scores.first
    scores[0].value = 33
    scores.reset()
    print(f"{first.value} {scores.first.value}")

    x, y = Ref(3), Ref(8)
    larger(x, y).value = 1
    cell = larger(x, y)
    cell.value = int32(cell.value - 1)
    print(f"{x.value} {y.value}")


if __name__ == "__main__":
    main()

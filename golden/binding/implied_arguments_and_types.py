from collections.abc import Iterator

from unsharp_support import int32, unchanged


class Worker:
    def run(self) -> None:
        self._check(1 + 1 > 2, text="1 + 1 > 2", member="Run", line=22)

    @staticmethod
    def _check(holds: bool, text: str = "", member: str = "", line: int = 0) -> None:
        print(f"{member}:{line}: {text} is {holds}")


class Bag:
    def __init__(self) -> None:
        self._items: list[int] = []

    def add(self, item: int) -> None:
        self._items.append(item)

    def __iter__(self) -> Iterator[int]:
        return iter(unchanged(self._items))


class Counter:
    def __init__(self) -> None:
        self.count = 0

    def add_in_place(self, n: int) -> None:
        self.count = int32(self.count + n)

    def increment_in_place(self) -> None:
        self.count = int32(self.count + 1)


def scale(n: int, factor: int = 2) -> int:
    return n * factor


def total(everything: list[int]) -> int:
    return sum(everything)


def bump(n: int) -> int:
    n += 1
    return n


Worker().run()
value = scale(4, 2) + scale(1, 3) + total([1, 2, 3])
value = bump(value)
print(value)

bag = Bag()
bag.add(1)
bag.add(2)
more = Bag()
more.add(0)
for number in bag:
    more.add(number)
more.add(3)
print(",".join(map(str, more)))
counter = Counter()
counter.add_in_place(5)
counter.increment_in_place()
print(counter.count)

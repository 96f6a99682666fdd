from unsharp_support import int32


# A library: Python code may call any of this, with any values that fit the hints.
class Scores:
    def __init__(self) -> None:
        self._points: list[int] = []
        self._rejected = 0

    def add(self, value: int) -> None:
        if value < 0:
            self._rejected += 1
        else:
            self._points.append(value)

    def at(self, index: int) -> int:
        if index < 0:
            raise IndexError(index)
        return self._points[index]

    def best(self) -> int:
        return max(self._points)

    def total(self) -> int:
        return int32(sum(self._points))

    def rises(self) -> int:
        rises = 0
        i = 0
        while i + 1 < len(self._points):
            if self._points[i] < self._points[i + 1]:
                rises += 1
            i += 1
        return rises

    def mean(self) -> float:
        return self.total() / len(self._points) if self._points else 0.0

    def describe(self, player: str) -> str:
        return f"{player}: {len(self._points)} kept, {self._rejected} rejected"

    @staticmethod
    def find(sorted_: list[int], wanted: int) -> int:
        low, high = 0, len(sorted_) - 1
        while low <= high:
            middle = low + (high - low) // 2
            if sorted_[middle] == wanted:
                return middle
            if sorted_[middle] < wanted:
                low = middle + 1
            else:
                high = middle - 1
        return -1

    @staticmethod
    def factorial(n: int) -> int:
        product = 1
        for factor in range(2, n + 1):
            product = int32(product * factor)
        return product

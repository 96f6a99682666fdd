"""Text that is built up, for a program that looks at how much room it has."""

from io import StringIO

from unsharp_support.errors import ArgumentOutOfRangeError
from unsharp_support.strings import checked_count

__all__ = ["SizedBuffer"]


class SizedBuffer(StringIO):
    """Its capacity grows as that of a `StringBuilder` does, up to `most`."""

    def __init__(self, text: str = "", capacity: int = 0, most: int = 2**31 - 1) -> None:
        super().__init__()
        checked_count(most - 1, "maxCapacity")
        self.capacity = max(checked_count(capacity, "capacity", most) or min(16, most), len(text))
        self.most = most
        self.write(text)

    def write(self, text: str) -> int:
        if (missing := self.tell() + len(text) - self.capacity) > 0:
            if self.capacity + missing > self.most:
                rule = "capacity was less than the current size."
                raise ArgumentOutOfRangeError(f"{rule} (Parameter 'requiredLength')")
            self.capacity += max(missing, min(self.capacity, 8000))
        return super().write(text)

    def reserve(self, capacity: int) -> int:
        self.resize(max(self.capacity, checked_count(capacity, "capacity")))
        return self.capacity

    def resize(self, capacity: int) -> None:
        if not self.tell() <= checked_count(capacity, "value", self.most):
            rule = "capacity was less than the current size."
            raise ArgumentOutOfRangeError(f"{rule} (Parameter 'value')")
        self.capacity = capacity

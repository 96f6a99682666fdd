from collections.abc import MutableSequence

from unsharp_support import Span


class Pieces:
    @staticmethod
    def total(part: MutableSequence[int]) -> int:
        return len(part)


bytes_ = [1, 2, 3, 4]
print(Pieces.total(Span(bytes_, 0)))

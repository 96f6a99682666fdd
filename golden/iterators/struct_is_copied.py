from collections.abc import Iterable
from dataclasses import dataclass

from unsharp_support import on_copy, reiterable


@dataclass
class Counter:
    value: int = 0

    @on_copy
    @reiterable
    @on_copy
    def steps(self) -> Iterable[int]:
        self.value += 1
        yield self.value
        self.value += 1
        yield self.value


counter = Counter()
steps = counter.steps()
counter.value = 10
print(",".join(map(str, steps)))
print(",".join(map(str, steps)))
print(counter.value)

"""The numbers that .NET's `Random` gives for a seed, behind Python's interface."""

import random
from collections.abc import MutableSequence
from typing import Any

from unsharp_support.integers import INT32_MAX, int32

__all__ = ["SeededRandom", "random_below"]


class SeededRandom(random.Random):
    """Knuth's subtractive generator, with lags of 55 and 34."""

    def __init__(self, seed: int) -> None:
        self._state = state = [0] * 55
        self._position = 0
        earlier, later = 161803398 - min(abs(seed), INT32_MAX), 1
        state[54] = earlier
        for step in range(1, 55):
            state[21 * step % 55 - 1] = later
            earlier, later = later, self._difference(earlier, later)
        for index in [*range(55)] * 4:
            state[index] = self._difference(state[index], state[(index + 31) % 55])

    @staticmethod
    def _difference(first: int, second: int) -> int:
        difference = int32(first - second)
        return difference + INT32_MAX if difference < 0 else difference

    def _next(self) -> int:
        state, index = self._state, self._position
        self._position = (index + 1) % 55
        state[index] = min(self._difference(state[index], state[(index + 21) % 55]), INT32_MAX - 1)
        return state[index]

    def random(self) -> float:
        return self._next() * (1 / INT32_MAX)

    def getrandbits(self, bits: int, /) -> int:
        """31 bits are one step, as `Next()` takes it. More take three, as `NextInt64` does."""
        if bits == 31:
            return self._next()
        whole = self.randrange(2**22) | self.randrange(2**22) << 22 | self.randrange(2**20) << 44
        return whole >> (64 - bits)

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        if stop is None:
            start, stop = 0, start
        if stop < start:
            raise ValueError(f"empty range from {start} to {stop}")
        if stop - start <= INT32_MAX:
            return start + int(self.random() * (stop - start))
        magnitude = self._next()
        signed = magnitude if self._next() % 2 else -magnitude
        return start + int((signed + INT32_MAX - 1) / (2 * INT32_MAX - 1) * (stop - start))

    def randbytes(self, n: int) -> bytes:
        return bytes(self._next() & 0xFF for _ in range(n))

    def shuffle(self, x: MutableSequence[Any]) -> None:
        for index in range(len(x) - 1):
            other = self.randrange(index, len(x))
            x[index], x[other] = x[other], x[index]


def random_below(generator: Any, stop: int) -> int:
    """As `NextInt64` draws: the top bits of 64, again and again until they are small enough."""
    while stop > 1:
        number: int = generator.getrandbits(64) >> (64 - (stop - 1).bit_length())
        if number < stop:
            return number
    return 0

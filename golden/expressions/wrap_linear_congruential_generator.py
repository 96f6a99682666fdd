from unsharp_support import int32, int64


class Dice:
    def __init__(self, seed: int) -> None:
        self._seed = seed

    def roll(self) -> int:
        self._seed = int32(self._seed * 1103515245 + 12345)
        return ((self._seed >> 16) & 0x7FFF) % 6 + 1

    @property
    def state(self) -> int:
        return self._seed


class WideGenerator:
    def __init__(self) -> None:
        self._state = 2024

    def next(self) -> int:
        self._state = int64(self._state * 6364136223846793005 + 1442695040888963407)
        return self._state >> 33


def main() -> None:
    dice = Dice(42)
    for _ in range(6):
        print(f"{dice.roll()} state {dice.state}")

    wide = WideGenerator()
    for _ in range(4):
        print(wide.next())


if __name__ == "__main__":
    main()

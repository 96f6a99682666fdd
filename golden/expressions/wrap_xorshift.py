from dataclasses import dataclass

from unsharp_support import int32


@dataclass
class XorShift32:
    state: int = 0

    def next(self) -> int:
        self.state = (self.state ^ (self.state << 13)) & 0xFFFFFFFF
        self.state ^= self.state >> 17
        self.state = (self.state ^ (self.state << 5)) & 0xFFFFFFFF
        return self.state


def next64(x: int) -> tuple[int, int]:
    x ^= x >> 12
    x = (x ^ (x << 25)) & 0xFFFFFFFFFFFFFFFF
    x ^= x >> 27
    return (x * 0x2545F4914F6CDD1D) & 0xFFFFFFFFFFFFFFFF, x


def main() -> None:
    random = XorShift32(state=2463534242)
    for _ in range(4):
        print(random.next())

    state = 99
    for _ in range(3):
        result, state = next64(state)
        result_value, state = next64(state)
        print(f"{result} {(result_value >> 11) / (1 << 53):.6f}")

    seed = 123456789
    for _ in range(4):
        seed = int32(seed ^ (seed << 13))
        seed ^= (seed & 0xFFFFFFFF) >> 17
        seed = int32(seed ^ (seed << 5))
        print(seed)


if __name__ == "__main__":
    main()

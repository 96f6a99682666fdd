from dataclasses import dataclass

from unsharp_support import AttributeRef, int32


@dataclass
class Pair:
    x: int = 0
    y: int = 0


def main() -> None:
    pair = Pair(x=1)
    x = AttributeRef(pair, "x")
    vars(pair).update(vars(Pair(x=10, y=20)))
    x.value = int32(x.value + 1)
    print(f"{pair.x} {pair.y}")


if __name__ == "__main__":
    main()

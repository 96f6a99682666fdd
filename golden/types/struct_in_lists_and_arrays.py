from copy import copy
from dataclasses import dataclass

from unsharp_support import int32


@dataclass
class Particle:
    energy: int = 0

    def boost(self) -> None:
        self.energy = int32(self.energy + 10)

    def __str__(self) -> str:
        return str(self.energy)


def main() -> None:
    array = [Particle() for _ in range(3)]
    array[0].energy = 1
    array[1].boost()
    print(" ".join(map(str, array)))

    items = [copy(item) for item in array]
    copy(items[0]).boost()
    array[2].boost()
    print(" ".join(map(str, items)))

    taken = copy(items[0])
    taken.boost()
    items[0] = copy(taken)
    items.append(copy(taken))
    taken.boost()
    print(f"{' '.join(map(str, items))} / {taken}")

    for item in array:
        particle = copy(item)
        particle.boost()
    print(" ".join(map(str, array)))

    clone = [copy(item) for item in array]
    clone[0].boost()
    array[1] = copy(array[0])
    array[1].energy = int32(array[1].energy + 1)
    print(f"{' '.join(map(str, array))} / {' '.join(map(str, clone))}")


if __name__ == "__main__":
    main()

from copy import copy
from dataclasses import dataclass

from unsharp_support import ItemRef, Ref, Span, int32


@dataclass
class Enemy:
    health: int = 0
    down: bool = False


def weakest(everything: list[Enemy]) -> Ref[Enemy]:
    best = ItemRef(everything, 0)
    for i in range(len(everything)):
        if everything[i].health < best.value.health:
            best = ItemRef(everything, i)
    return best


def main() -> None:
    wave = [Enemy() for _ in range(4)]
    health = 50
    for i in range(len(wave)):
        health = int32(health - 7)
        wave[i].health = health
    weakest(Span(wave, 0, 3)).value.health = 1
    copy_enemy = copy(weakest(wave).value)
    copy_enemy.health = 99
    target = weakest(wave)
    target.value.down = True
    for e in wave:
        print(f"{e.health} {e.down}")


if __name__ == "__main__":
    main()

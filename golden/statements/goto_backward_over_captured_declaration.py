from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, int32


def main() -> None:
    readers: list[Callable[[], str]] = []
    round_number = 0
    while True:
        # Jumping back stays inside this block, so there is only one 'shared'.
        shared = int32(round_number * 10)
        # This block is entered anew each time.
        fresh: Ref[Any] = Ref(int32(round_number * 10))
        readers.append(lambda fresh=fresh: f"{shared}/{fresh.value}")
        fresh.value = int32(fresh.value + 1)
        round_number += 1
        if round_number >= 3:
            break

    for read in readers:
        print(read())
    shared = -1
    print(readers[0]())


if __name__ == "__main__":
    main()

from collections.abc import Callable
from typing import Any

from unsharp_support import Ref


def main() -> None:
    readers: list[Callable[[], str]] = []
    round_ = 0
    while True:
        # Jumping back stays inside this block, so there is only one 'shared'.
        shared = round_ * 10
        # This block is entered anew each time.
        fresh: Ref[Any] = Ref(round_ * 10)
        readers.append(lambda fresh=fresh: f"{shared}/{fresh.value}")
        fresh.value += 1
        round_ += 1
        if round_ >= 3:
            break

    for read in readers:
        print(read())
    shared = -1
    print(readers[0]())


if __name__ == "__main__":
    main()

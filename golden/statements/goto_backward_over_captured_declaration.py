from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, int32, list_index


def main() -> None:
    readers: list[Callable[[], str]] = []
    round_ = 0
    while True:
        # Jumping back stays inside this block, so there is only one 'shared'.
        shared = int32(round_ * 10)
        # This block is entered anew each time.
        fresh: Ref[Any] = Ref(int32(round_ * 10))
        readers.append(lambda fresh=fresh: f"{shared}/{fresh.value}")
        fresh.value = int32(fresh.value + 1)
        if (round_ := int32(round_ + 1)) >= 3:
            break

    for read in readers:
        print(read() or "")
    shared = -1
    print(readers[list_index(readers, 0)]() or "")


if __name__ == "__main__":
    main()

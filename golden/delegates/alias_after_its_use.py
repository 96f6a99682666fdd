from __future__ import annotations

from collections.abc import Callable


class Runner:
    def __init__(self, job: Job) -> None:
        job()


Job = Callable[[], None]


def main() -> None:
    Runner(lambda: print("ran"))


if __name__ == "__main__":
    main()

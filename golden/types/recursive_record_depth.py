from __future__ import annotations

from dataclasses import dataclass

from unsharp_support import checked_receiver, hash_code, run_with_deep_stack


@dataclass(frozen=True)
class Cons:
    head: int
    tail: Cons | None


def main() -> None:
    # The members that a record is given recurse too.
    first: Cons | None = None
    second: Cons | None = None
    for i in range(1500):
        first = Cons(i, first)
        second = Cons(i, second)
    print(first == second)
    print(hash_code(checked_receiver(first)) == hash_code(checked_receiver(second)))


if __name__ == "__main__":
    run_with_deep_stack(main)

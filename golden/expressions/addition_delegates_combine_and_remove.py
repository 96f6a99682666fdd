from collections.abc import Callable

from unsharp_support import add_handler, remove_handler


def a() -> None:
    print("A", end="")


def b() -> None:
    print("B", end="")


def c() -> None:
    print("C", end="")


def run(chain: Callable[[], None]) -> None:
    if chain is None:
        print("(empty)", end="")
    else:
        chain()
    print()


def main() -> None:
    action, b_action, c_action = a, b, c
    none: Callable[[], None] | None = None
    all_: Callable[[], None] = add_handler(
        add_handler(add_handler(add_handler(action, b_action), c_action), action),
        b_action,
    )

    run(all_)
    run(remove_handler(all_, action))
    run(remove_handler(all_, add_handler(action, b_action)))
    run(remove_handler(all_, add_handler(action, c_action)))
    run(add_handler(add_handler(none, c_action), none))
    run(remove_handler(action, action))
    run(remove_handler(none, action))

    snapshot = all_
    all_ = remove_handler(all_, c)
    all_ = add_handler(all_, lambda: print("!", end=""))
    all_ = remove_handler(all_, lambda: print("!", end=""))
    run(all_)
    run(snapshot)

    def last() -> int:
        print("first ", end="")
        return 1

    last = add_handler(last, lambda: 2)
    print(last())


if __name__ == "__main__":
    main()

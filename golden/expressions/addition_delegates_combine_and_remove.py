from collections.abc import Callable

from unsharp_support import add_handler, remove_handler


def a() -> None:
    print("A", end="")


def b() -> None:
    print("B", end="")


def c() -> None:
    print("C", end="")


def run(chain: Callable[[], None] | None) -> None:
    if chain is None:
        print("(empty)", end="")
    else:
        chain()
    print()


def main() -> None:
    action, b_action, c_action = a, b, c
    none: Callable[[], None] | None = None
    everything: Callable[[], None] | None = add_handler(
        add_handler(add_handler(add_handler(action, b_action), c_action), action),
        b_action,
    )

    run(everything)
    run(remove_handler(everything, action))
    run(remove_handler(everything, add_handler(action, b_action)))
    run(remove_handler(everything, add_handler(action, c_action)))
    run(add_handler(add_handler(none, c_action), none))
    run(remove_handler(action, action))
    run(remove_handler(none, action))

    snapshot = everything
    everything = remove_handler(everything, c)
    everything = add_handler(everything, lambda: print("!", end=""))
    everything = remove_handler(everything, lambda: print("!", end=""))
    run(everything)
    run(snapshot)

    def last() -> int:
        print("first ", end="")
        return 1

    last = add_handler(last, lambda: 2)
    print(last())


if __name__ == "__main__":
    main()

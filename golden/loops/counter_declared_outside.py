def unread() -> None:
    for i in range(2):
        print(i, end="")
    for i in range(5, 7):
        print(i, end="")
    print()


def read_on_next_turn() -> None:
    i = -1
    for _ in range(2):
        print(f"[{i}]", end="")
        i = 0
        while i < 2:
            print(i, end="")
            i += 1
    print()


def read_in_finally() -> None:
    i = 0
    try:
        i = 0
        while i < 2:
            print(i, end="")
            i += 1
    finally:
        print(f"[{i}]")


unread()
read_on_next_turn()
read_in_finally()

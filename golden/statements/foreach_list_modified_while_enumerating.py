from collections.abc import Callable

from unsharp_support import InvalidOperationError, int32, list_index, unchanged


def walk(title: str, change: Callable[[list[int], int], None]) -> None:
    items = [1, 2, 3]
    print(f"{title}:", end="")
    try:
        for item in unchanged(items):
            print(f" {item}", end="")
            change(items, item)
    except InvalidOperationError:
        print(" modified", end="")
    print(f" [{','.join(map(str, items))}]")


def main() -> None:
    walk("untouched", lambda items, item: None)

    def change(items: list[int], item: int) -> None:
        if item == 2:
            items.append(9)

    walk("add", change)

    def change_action(items: list[int], item: int) -> None:
        if item == 3 and 3 in items:
            items.remove(3)

    walk("remove last", change_action)

    def other_change(items: list[int], item: int) -> None:
        if 7 in items:
            items.remove(7)

    walk("remove absent", other_change)

    def next_change(items: list[int], item: int) -> None:
        items[list_index(items, 2)] = 8

    walk("overwrite", next_change)

    queue = [1, 2, 3]
    for item in queue:
        if item == 2:
            if item in queue:
                queue.remove(item)
            break

    # Pointing the variable at another list does not disturb the loop.
    for item in queue:
        queue = [int32(item * 10)]
        print(item)
    print(queue[0])


if __name__ == "__main__":
    main()

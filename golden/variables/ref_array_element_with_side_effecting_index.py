from unsharp_support import ItemRef, Ref, checked_index, int32

data = [10, 20, 30, 40]
cursor = 0


def next_() -> int:
    global cursor
    print(f"index {cursor}")
    previous_cursor = cursor
    cursor += 1
    return previous_cursor


def add(target: Ref[int], amount: int) -> None:
    target.value = int32(target.value + amount)


def move(index: int, element: int) -> tuple[int, int]:
    index += 1
    return index, int32(-element)


def touch(unused: int) -> None:
    print("entered")


def main() -> None:
    i = 0
    add(ItemRef(data, i), i + 1)
    i += 1
    add(ItemRef(data, next_()), next_())
    print(f"{','.join(map(str, data))} i={i}")

    index = i
    i, data[checked_index(index)] = move(i, data[checked_index(index)])
    print(f"{','.join(map(str, data))} i={i}")

    # The element is read inside the call, after the second argument ran.
    value = ItemRef(data, 3)
    data[3] = 1
    add(value, 1)
    print(data[3])

    grid = [[0] * 2 for _ in range(2)]
    i = 0
    add(ItemRef(grid[i], i + 1), 7)
    i += 1
    i += 1
    print(f"{grid[0][1]} {grid[1][0]} i={i}")

    try:
        touch(data[len(data)])
    except IndexError:
        print("refused before the call")


if __name__ == "__main__":
    main()

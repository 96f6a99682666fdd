ticks = 0
slots = [0, 0, 0]


def tick() -> int:
    global ticks
    ticks += 1
    return ticks


def replace() -> int:
    global slots
    slots = [7, 7, 7]
    return 1


def show(first: int, second: int) -> None:
    print(f"{first} {second}")


def main() -> None:
    width, n = 5, 1
    show(width, n)
    n += 1
    show(n, n)
    n += 1
    show(n, n + 1)
    n += 1
    show(ticks, tick())

    values = [0, 0, 0, 0]
    i = 0
    values[i] = 10
    i += 1
    previous_i = i
    i += 1
    values[previous_i] = i
    previous_i = i
    i = 3
    values[previous_i] = i
    print(",".join(map(str, values)))

    before = slots
    previous_slots = slots
    previous_slots[0] = replace()
    print(f"{before[0]} {slots[0]}")

    previous_n = n
    previous_n_value = n
    n += 1
    n += 1
    n = previous_n + (previous_n_value + n)
    print(n)

    def peek() -> int:
        return i

    value = peek()
    previous_i = i
    i += 1
    show(value, previous_i)

    items = [1]
    value = len(items)
    if 1 in items:
        items.remove(1)
        text = "removed"
    else:
        text = "kept"
    print(f"{value} {text} {len(items)}")


if __name__ == "__main__":
    main()

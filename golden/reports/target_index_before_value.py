from unsharp_support import checked_index, int32

ticket = 0


def next_ticket() -> int:
    global ticket
    ticket += 1
    return ticket


def show(title: str, values: list[int]) -> None:
    print(f"{title}: {' '.join(map(str, values))}")


def insertion_sort(values: list[int]) -> None:
    for following in range(1, len(values)):
        held = values[following]
        gap = following
        while gap > 0 and values[gap - 1] > held:
            values[gap] = values[gap - 1]
            gap -= 1
        values[gap] = held


def main() -> None:
    weights = [42, 7, 19, 3, 25]
    insertion_sort(weights)
    show("sorted", weights)

    shelf = [10, 20, 30, 40, 50]
    for at in range(1, len(shelf) - 1):
        shelf[at] = shelf[at + 1]
    show("gap closed", shelf)

    links = [0] * 4
    for node in range(3):
        links[node] = (node + 1) * 100
    show("links", links)

    totals = [1, 2, 3]
    slot = 2
    index = slot
    totals[checked_index(index)] = int32(
        totals[checked_index(index)] + totals[slot] * 10
    )
    slot -= 1
    show(f"totals (slot {slot})", totals)

    # The key is drawn first, then the value.
    successor: dict[int, int] = {}
    value = next_ticket()
    successor[value] = next_ticket()
    previous_ticket = ticket
    successor[previous_ticket] = next_ticket()
    for key, value in successor.items():
        print(f"{key} -> {value}")

    # The array itself is chosen before the right side replaces it.
    front = [0, 0]
    back = [8, 9]
    current = front
    previous_current = current
    current = back
    previous_current[0] = current[1]
    show("front", front)
    show("back", back)


if __name__ == "__main__":
    main()

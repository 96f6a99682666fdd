from unsharp_support import int32

rounds = 2
checks = 0


def go_to_extra_time() -> None:
    global rounds
    rounds += 1


def capacity() -> int:
    global checks
    checks += 1
    return 3


def main() -> None:
    # The work list grows while it is walked.
    pieces = [12]
    i = 0
    while i < len(pieces):
        if pieces[i] > 3:
            pieces.append(pieces[i] // 2)
            pieces.append(pieces[i] // 3)
        i += 1
    print(" ".join(map(str, pieces)))

    # The bound and the counter meet halfway.
    word = "abcdefgh"
    i = 0
    while i < len(word):
        word = word[:i] + word[i + 1 :]
        i += 1
    print(word)

    remaining = 360
    factor = 2
    while factor <= remaining:
        print(f"{factor}?", end="")
        while remaining % factor == 0:
            remaining //= factor
            print("+", end="")
        factor += 1
    print()

    # The bound moves inside a method that the body calls.
    round_number = 1
    while round_number <= rounds:
        print(f"round {round_number}; ", end="")
        if round_number in (2, 3):
            go_to_extra_time()
        round_number += 1
    print(f"{rounds} in all")

    budget = 10

    def spend(cost: int) -> None:
        nonlocal budget
        budget = int32(budget - cost)

    day = 0
    while day < budget:
        if day != 1:
            spend(day)
        day += 1
    print(f"budget {budget}")

    seat = 0
    while seat < capacity():
        print(f"seat {seat}; ", end="")
        seat += 1
    print(f"{checks} checks")


if __name__ == "__main__":
    main()

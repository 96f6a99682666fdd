def counted(width: int, word: str) -> None:
    used = 2
    for x in range(width - used):
        print(x)

    vowels = sum(1 for i in range(len(word)) if word[i] == "a")
    print(vowels)

    for _ in range(width):
        print("turn")

    left = width
    for _ in range(left):
        print("tick")


# Each of these stays a `while`.
def not_counted(width: int, items: list[int]) -> None:
    read = 0
    while read < width:
        print("read afterwards")
        read += 1
    print(read)

    k = 0
    while k < len(items):
        if items[k] > 1:
            items.append(items[k] - 1)
        k += 1
    print(len(items))

    j = 0
    while j < width:
        width -= 1
        j += 1

    left = width
    for round_number in range(2):
        while (left := left - 1) >= 0:
            print(f"round {round_number}")


def main() -> None:
    counted(3, "banana")
    counted(-1, "")
    not_counted(3, [3])


if __name__ == "__main__":
    main()

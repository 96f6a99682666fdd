budget = 6


def spend() -> None:
    global budget
    budget -= 1


def limit() -> int:
    print("? ", end="")
    return 2


def main() -> None:
    end = 3
    i = 0
    while i < end:
        if i == 2:
            end = 5
        print(i, end=" ")
        i += 1
    print()

    work = [12]
    same_work = work
    i = 0
    while i < len(work):
        if work[i] % 2 == 0:
            same_work.append(work[i] // 2)
        i += 1
    print(" ".join(map(str, work)))

    i = 0
    while i < budget:
        spend()
        print(i, end=" ")
        i += 1
    print()

    i = 0
    while i < limit():
        print(i, end=" ")
        i += 1
    print()

    stride = 1
    i = 0
    while i < 20:
        print(i, end=" ")
        stride += 1
        i += stride
    print()

    word = "ab"
    i = 0
    while i < len(word):
        if word[i] == "b":
            word += "cd"
        print(word[i], end="")
        i += 1
    print()


if __name__ == "__main__":
    main()

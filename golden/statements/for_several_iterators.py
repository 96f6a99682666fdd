def log(text: str) -> None:
    print(f"<{text}>", end="")


def main() -> None:
    letters = list("stressed")
    i, j = 0, len(letters) - 1
    while i < j:
        letters[i], letters[j] = letters[j], letters[i]
        i += 1
        j -= 1
    print("".join(letters))

    # Each iterator sees what the one before it wrote.
    n = 1
    total = n
    while n <= 5:
        if n != 3:
            print(f"{n}:{total} ", end="")
        n += 1
        total += n
    print()

    log("start")
    low, high = 0, 7
    while low < high:
        print(f"{low}-{high}", end="")
        log("step")
        low += 2
        high -= 1
    print(f" {low} {high}")

    while low > 0:
        low -= 4
    while True:
        high += 1
        if high % 7 == 0:
            break
    print(f"{low} {high}")


if __name__ == "__main__":
    main()

from unsharp_support import InvalidOperationError, element_at, non_empty


def main() -> None:
    history: list[str] = ["home", "search", "details"]

    for page in reversed(history):
        print(page, end=" ")
    print()
    print(
        f"{list(reversed(history))[0]} {next(reversed(history))} "
        f"{list(reversed(history))[-1]} {element_at(reversed(history), 1)}"
    )
    print(" > ".join(history))

    # Building one stack from another turns it upside down.
    copy = list(reversed(history))
    print(f"{copy[-1]} {history[-1]}")

    digits = [1, 2, 3]
    print(digits.pop() - digits.pop())
    print(f"{1 in digits} {len(digits)}")

    bits: list[int] = []
    n = 44
    while n > 0:
        bits.append(n % 2)
        n //= 2
    print("".join(map(str, reversed(bits))))

    while history:
        page = history.pop()
        print(f"back from {page}")
    found = bool(history)
    top = history[-1] if found else None
    print(f"{found} {top is None}")

    try:
        non_empty(history, "Stack empty.").pop()
    except InvalidOperationError as e:
        print(e)


if __name__ == "__main__":
    main()

def sum_(a: int) -> str:
    return "one"


def sum_2_ints(a: int, b: int) -> str:
    return "two"


def sum_all(*everything: int) -> str:
    return f"params[{len(everything)}]"


def log(items: list[object] | None) -> str:
    return "null array" if items is None else f"{len(items)} item(s)"


def clear(values: list[int]) -> None:
    for i in range(len(values)):
        values[i] = 0


def main() -> None:
    print(
        f"{sum_all()} {sum_(1)} {sum_2_ints(1, 2)} {sum_all(1, 2, 3)} {sum_all(1, 2)}"
    )

    words = ["a", "b", "c"]
    numbers = [1, 2, 3]
    print(log([]))
    print(log(words))
    print(log([words]))
    print(log([numbers]))
    print(log([words, numbers]))
    print(log(None))
    print(log([None]))

    clear([numbers[0], numbers[1]])
    print(",".join(map(str, numbers)))
    clear(numbers)
    print(",".join(map(str, numbers)))


if __name__ == "__main__":
    main()

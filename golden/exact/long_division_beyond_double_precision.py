from unsharp_support import div, format_double, rem


def share(amount: int, parts: int) -> int:
    return div(amount, parts)


def leftover(amount: int, parts: int) -> int:
    return rem(amount, parts)


def digits(number: int) -> str:
    text = ""
    while number != 0:
        text = f" {abs(rem(number, 1000)):03d}{text}"
        number = div(number, 1000)
    return text.strip()


def main() -> None:
    amounts = [
        9007199254740993,
        -9007199254740993,
        638412345678901237,
        -8999999999999999999,
    ]
    for amount in amounts:
        print(digits(amount))
        for parts in [1, 3, -7, 1000000000]:
            print(
                f"  / {parts} = {share(amount, parts)} rest {leftover(amount, parts)}"
            )

    ticks = amounts[0]
    rounded = float(ticks)
    print(rounded == float(ticks))
    print(format_double(ticks / 3.0))


if __name__ == "__main__":
    main()

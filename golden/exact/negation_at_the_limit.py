from unsharp_support import int32, int64, rem


def magnitude(value: int) -> int:
    return int32(-value) if value < 0 else value


def signed(value: int) -> str:
    return f"minus {int64(-value)}" if value < 0 else f"plus {value}"


def main() -> None:
    balance = -1
    for _ in range(31):
        balance = int32(balance * 2)

    print(balance)
    print(magnitude(balance + 1))
    print(magnitude(balance))
    print(int32(-balance) == balance)
    print(int32(balance - 1))
    print(rem(magnitude(balance), 10))

    debt = -1
    for _ in range(63):
        debt = int64(debt * 2)

    print(signed(balance))
    print(signed(debt + 1))
    print(signed(debt))


if __name__ == "__main__":
    main()

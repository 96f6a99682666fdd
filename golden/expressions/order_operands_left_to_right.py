from unsharp_support import int32, rem

balance = 10


def step(label: str, value: int) -> int:
    print(label, end=" ")
    return value


def deposit(amount: int) -> int:
    global balance
    balance = int32(balance + amount)
    return amount


def main() -> None:
    global balance
    print(step("a", 1) + step("b", 2) * step("c", 3))
    print(int(step("a", -17) / step("b", 5)) - rem(step("c", -9), step("d", 4)))
    print(int32(step("a", 1) << (step("b", 4) & 31)) > step("c", 8))

    print(int32(balance + deposit(5) + balance))
    balance = int32(balance + deposit(100))
    print(balance)

    x = 2
    print(x + (x := 7) * x)
    x = int32(x * 10 + (x := int32(x - 3)))
    print(x)

    def bump() -> int:
        nonlocal x
        x = int32(x + 1)
        return x

    print(f"{x} {bump()} {x}")


if __name__ == "__main__":
    main()

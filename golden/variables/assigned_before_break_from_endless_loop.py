def next_square(after: int) -> int:
    root = 0
    while True:
        if root * root > after:
            return root * root
        root += 1
    return square


def main() -> None:
    n = 1
    while True:
        n *= 2
        if n > 100:
            power = n
            break
    print(power)

    while True:
        while n % 2 == 0:
            n //= 2
            if n == 8:
                break
        if n == 1:
            verdict = "power of two"
            break
        if n % 2 == 1:
            verdict = "odd factor"
            break
    print(verdict)

    while True:
        digit = power % 10
        power //= 10
        if digit != 2:
            print(digit, end=" ")
        if digit <= 1:
            break
    print(f"last {digit}")

    n = next_square(50)
    print(n)


if __name__ == "__main__":
    main()

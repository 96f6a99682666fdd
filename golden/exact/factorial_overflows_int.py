from unsharp_support import div32, int32


def factorial(n: int) -> int:
    return 1 if n <= 1 else int32(n * factorial(n - 1))


def choose(n: int, k: int) -> int:
    return div32(factorial(n), int32(factorial(k) * factorial(n - k)))


def main() -> None:
    for n in [5, 12, 13, 14, 17, 20, 32, 33, 34]:
        print(f"{n}! = {factorial(n)}")

    print(f"10 choose 3 = {choose(10, 3)}")
    print(f"15 choose 4 = {choose(15, 4)}")
    print(f"18 choose 2 = {choose(18, 2)}")

    product, steps = 1, 0
    while product > 0 and steps < 40:
        steps += 1
        product = int32(product * steps)
    print(f"stopped after {steps} steps at {product}")


if __name__ == "__main__":
    main()

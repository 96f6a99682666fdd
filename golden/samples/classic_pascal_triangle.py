from unsharp_support import div, div64, int64


def factorial(n: int) -> int:
    if n <= 1:
        return 1
    return int64(n * factorial(n - 1))


def choose(n: int, k: int) -> int:
    result = 1
    for i in range(1, k + 1):
        result = div(int64(result * (n - k + i)), i)
    return result


def main() -> None:
    rows = 7
    triangle: list[list[int]] = [None] * rows

    for i in range(rows):
        triangle[i] = [0] * (i + 1)
        triangle[i][0] = triangle[i][i] = 1
        for j in range(1, i):
            triangle[i][j] = int64(triangle[i - 1][j - 1] + triangle[i - 1][j])

    print("Triangle of binomial coefficients")
    print("---------------------------------")
    i = 0
    while i < rows:
        for _ in range(rows - i, 1, -1):
            print("  ", end="")
        for j in range(i + 1):
            print(f"{triangle[i][j]:>4}", end="")
        print()
        i += 1
    print(f"Printed {i} rows, the last with {len(triangle[i - 1])} numbers")

    print(f"6 choose 3 = {div64(factorial(6), int64(factorial(3) * factorial(3)))}")
    print(f"49 choose 6 = {choose(49, 6)}")
    print(f"20! = {factorial(20)}")


if __name__ == "__main__":
    main()

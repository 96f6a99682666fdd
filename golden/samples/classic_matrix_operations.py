from unsharp_support import ArgumentError, int32


def multiply(x: list[list[int]], y: list[list[int]]) -> list[list[int]]:
    if len(x[0]) != len(y):
        raise ArgumentError("Inner dimensions must agree.")

    product = [[0] * len(y[0]) for _ in range(len(x))]
    for i in range(len(x)):
        for j in range(len(y[0])):
            for k in range(len(x[0])):
                product[i][j] = int32(product[i][j] + x[i][k] * y[k][j])
    return product


def transpose(m: list[list[int]]) -> list[list[int]]:
    rows = len(m)
    cols = len(m[0])
    result = [[0] * rows for _ in range(cols)]
    for r in range(rows):
        for c in range(cols):
            result[c][r] = m[r][c]
    return result


def print_(title: str, m: list[list[int]]) -> None:
    print(f"{title}:")
    for row in m:
        for number in row:
            print(str(number).rjust(5), end="")
        print()


def main() -> None:
    a = [[2, -1, 0], [4, 3, 7]]
    b = [[1, 5], [-2, 0], [6, 3]]

    print_("A", a)
    print_("A transposed", transpose(a))
    print_("A x B", multiply(a, b))
    print_("B x A", multiply(b, a))

    total = int32(sum(item for row in a for item in row))
    print(f"A has {sum(len(row) for row in a)} cells that add up to {total}")

    try:
        multiply(a, a)
    except ArgumentError as ex:
        print(f"Error: {ex}")


if __name__ == "__main__":
    main()

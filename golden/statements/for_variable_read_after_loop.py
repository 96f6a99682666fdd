from unsharp_support import InvalidOperationError


def find(values: list[int], wanted: int) -> int:
    i = 0
    while i < len(values):
        if values[i] == wanted:
            break
        i += 1
    return i


def main() -> None:
    values = [4, 8, 15]
    print(f"{find(values, 8)} {find(values, 15)} {find(values, 16)}")
    print(find([], 1))

    k = 0
    while k < 10:
        k += 4
    print(k)
    k = 3
    while k >= 0:
        k -= 1
    print(k)
    k = 9
    while k < 5:
        print("never")
        k += 1
    print(k)
    while k <= 11:
        print(k, end=" ")
        k += 1
    print(k)

    try:
        k = 0
        while k < 5:
            if k == 3:
                raise InvalidOperationError(
                    "Operation is not valid due to the current state of the object."
                )
            k += 1
    except InvalidOperationError:
        print(f"failed at {k}")


if __name__ == "__main__":
    main()

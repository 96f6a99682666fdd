from unsharp_support import ItemRef, Ref, int32


def add_twice(total: Ref[int], amount: Ref[int]) -> None:
    total.value = int32(total.value + amount.value)
    total.value = int32(total.value + amount.value)


def xor_swap(a: Ref[int], b: Ref[int]) -> None:
    a.value ^= b.value
    b.value ^= a.value
    a.value ^= b.value


def bounds(low: Ref[int], high: Ref[int]) -> None:
    high.value = 9
    low.value = 1


def main() -> None:
    a, b = Ref(3), Ref(3)
    add_twice(a, b)
    add_twice(b, b)
    print(f"{a.value} {b.value}")

    # The middle element is swapped with itself.
    values = [4, 5, 6]
    i, j = 0, 2
    while i <= j:
        xor_swap(ItemRef(values, i), ItemRef(values, j))
        i += 1
        j -= 1
    print(",".join(map(str, values)))

    both = Ref(0)
    bounds(both, both)
    print(both.value)


if __name__ == "__main__":
    main()

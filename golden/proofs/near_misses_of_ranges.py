from unsharp_support import INT32_MAX, div32, divide, int32, int32_range, saturate

# Each looks like something that is proved to fit, and does not.
shared = 1


def middle(low: int, high: int) -> int:
    return int(int32(low + high) / 2)


def steps(first: int, last: int) -> int:
    count = 0
    for i in int32_range(first, last + 1, 1000):
        count += 1
        if count == 5:
            return i
    return count


def grow() -> None:
    global shared
    shared = INT32_MAX


def total(values: list[int]) -> int:
    return int32(sum(values))


def sign_changes(values: list[int]) -> int:
    total = changes = 0
    for value in values:
        total = int32(total + value)
        if total < 0:
            changes += 1
    return changes


def main() -> None:
    print(middle(2_000_000_000, 2_100_000_000))
    print(steps(INT32_MAX - 1500, INT32_MAX))

    late = INT32_MAX - 1
    for _ in range(3):
        late = int32(late + 1)
    print(late)

    if shared < 10:
        grow()
        print(int32(shared + 1))

    small = [1, 2]
    same = small
    same[0] = INT32_MAX
    print(int32(small[0] + small[1]))
    print(sign_changes(small))

    values = [1_000_000_000]
    alias = values
    alias.append(1_000_000_000)
    alias.append(1_000_000_000)
    print(total(values))

    turns = sum_ = 0
    i = 0
    while i < 2:
        sum_ += 1_000_000_000
        if turns < 2:
            i -= 1
        turns += 1
        i += 1
    sum_ = int32(sum_)
    print(sum_)

    divisors = [-1, 2]
    try:
        for divisor in divisors:
            print(div32(int32(late - 1), divisor))
    except OverflowError:
        print("too large")

    ratio = divide(0, len(values) - 3)
    if not ratio < 0 and not ratio > 1:
        print(saturate(ratio, "Int32"))


if __name__ == "__main__":
    main()

calls = [0] * 1


def half(n: int) -> tuple[bool, int]:
    half_value = n // 2
    return n % 2 == 0, half_value


def describe(n: int) -> str:
    if n < 0:
        text = "negative"
    else:
        matches, half_value = half(n)
        if matches:
            matches, quarter = half(half_value)
        if matches:
            text = f"four times {quarter}"
        else:
            previous_call = calls[0]
            calls[0] += 1
            text = "seen before" if previous_call > 0 or n == 1 else "plain"
    return text


def main() -> None:
    for n in [-1, 12, 6, 7]:
        print(describe(n))

    left = 3
    while (left := left - 1) >= 0:
        if left == 1:
            continue
        print(left)

    value = 40
    while value > 1:
        ok, following = half(value)
        if not ok:
            break
        value = following
    print(value)

    count = 0
    both = value > 100
    if both:
        both = count == 0
        count += 1
    if value == 5:
        chosen = count
        count += 1
    else:
        chosen = count
        count -= 1
    print(f"{both} {chosen} {count}")

    def selector(name: str) -> str:
        nonlocal count
        previous_count = count
        count += 1
        return f"{previous_count}{name}"

    numbered = [selector(item) for item in ["a", "b"]]
    print(" ".join(numbered))

    odd = value
    ok, lower = half(odd)
    if not ok and lower == 2:
        print(f"just above twice {lower}")
    else:
        print("other")


if __name__ == "__main__":
    main()

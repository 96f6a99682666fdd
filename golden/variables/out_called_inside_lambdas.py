def try_halve(n: int) -> tuple[bool, int]:
    half = n // 2
    return n % 2 == 0, half


def count(calls: int) -> int:
    calls += 1
    return calls


def main() -> None:
    last = -1

    def even(n: int) -> bool:
        nonlocal last
        ok, last = try_halve(n)
        return ok

    numbers = [3, 7, 10, 12]
    print(f"{next((item for item in numbers if even(item)), 0)} {last}")
    print(f"{even(9)} {last}")

    def describe(n: int) -> str:
        ok, half = try_halve(n)
        return f"2x{half}" if ok else f"odd, near 2x{half}"

    for n in numbers:
        print(describe(n))

    # The lambda's own parameter can be the target.
    def quarter(n: int) -> int:
        ok, n = try_halve(n)
        if ok:
            ok, n = try_halve(n)
            return n if ok else -n
        return -n

    print(f"{quarter(12)} {quarter(10)} {quarter(7)}")

    calls = 0

    def action(n: int) -> None:
        nonlocal calls
        calls = count(calls)

    for item in numbers:
        action(item)
    print(calls)


if __name__ == "__main__":
    main()

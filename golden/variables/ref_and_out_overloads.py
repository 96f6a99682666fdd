from unsharp_support import format_double, int32


def step(n: int) -> None:
    n = int32(n + 1)
    print(f"by value {n}")


def step_ref_int(n: int) -> int:
    n += 1
    print(f"by reference {n}")
    return n


def read() -> int:
    return 7


def read_out_double() -> float:
    return 7.0


def read_out_string() -> str:
    return "7"


def split(total: int, per_box: int = 12) -> tuple[int, int]:
    boxes = total // per_box
    loose = total % per_box
    return boxes, loose


def tally(total: int, *amounts: int) -> int:
    for amount in amounts:
        total = int32(total + amount)
    return total


def main() -> None:
    n = 1
    step(n)
    n = step_ref_int(n)
    step(n)

    n = read()
    real = read_out_double()
    text = read_out_string()
    print(f"{int(n / 2)} {format_double(real / 2)} {text}2")

    full, rest = split(total=41)
    print(f"{full} {rest}")
    full, rest = split(full, per_box=2)
    print(f"{full} {rest}")

    n = tally(n)
    n = tally(n, n, n, 1)
    print(n)


if __name__ == "__main__":
    main()

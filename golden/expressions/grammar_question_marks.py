from unsharp_support import format_double, plain_text


class Ticket:
    def __init__(self) -> None:
        self.paid = True


def main() -> None:
    a, b = 1, 2
    seats = [8, 9]
    for x in [5, Ticket(), None]:
        print(a if isinstance(x, int) else b, end="")
        print(a if isinstance(x, int) else b, end="")
        print(-a if isinstance(x, Ticket) else -b, end="")
        print(isinstance(x, Ticket) and x.paid, end="")
        print("array" if isinstance(x, list) else "single", end="")
        print(x if isinstance(x, int) else 0, end="")
        print(format_double(0.5 if x is None else 1.5), end="")
        print(
            " paid"
            if (ticket := x if isinstance(x, Ticket) else None) is not None
            and ticket.paid
            else " open"
        )

    flag = a < b
    print(format_double(0.25 if flag else 0.75))
    print(plain_text((seats[0] if seats is not None else None) if flag else None))
    chosen = [a] if flag else [b]
    print(chosen[0])
    print(seats[1] != 0)


if __name__ == "__main__":
    main()

from unsharp_support import (
    WHITE_SPACE,
    Decimal96,
    format_number,
    parse_decimal,
    read_line,
    to_lower,
    try_parse_int32,
)


def ask_number(prompt: str, low: int, high: int) -> int:
    while True:
        print(prompt, end="")
        if (value := try_parse_int32(read_line())) is None:
            print("That is not a whole number.")
        elif value < low or value > high:
            print(f"Enter a value from {low} to {high}.")
        else:
            return value


def main() -> None:
    balance = Decimal96(0)
    running = True
    while running:
        print("Command: ", end="")
        match (
            to_lower(text.strip(WHITE_SPACE))
            if (text := read_line()) is not None
            else None
        ):
            case "deposit":
                print("Amount: ", end="")
                text = read_line()
                balance += Decimal96(parse_decimal("0" if text is None else text))
                print(f"Balance is {balance:zf}")
            case "share":
                people = ask_number("People: ", 1, 12)
                print(f"Each gets {format_number(balance / people, 'C')}")
            case "":
                print("Say something.")
            case None:
                running = False
            case _:
                print("Unknown command.")
    print("Goodbye.")


if __name__ == "__main__":
    main()

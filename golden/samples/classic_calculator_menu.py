from unsharp_support import (
    WHITE_SPACE,
    format_double,
    read_line,
    to_upper,
    try_parse_double,
)


def read_number(prompt: str) -> float:
    print(prompt, end="")
    while (value := try_parse_double(read_line())) is None:
        print("That is not a number, try again: ", end="")
    return value


def main() -> None:
    while True:
        print("\n1) Add  2) Subtract  3) Multiply  4) Divide  Q) Quit")
        print("Your choice: ", end="")
        choice = to_upper(read_line().strip(WHITE_SPACE))

        if choice != "Q":
            num1 = read_number("First number: ")
            num2 = read_number("Second number: ")

            match choice:
                case "1" | "+":
                    print(f"Result: {format_double(num1 + num2)}")
                case "2" | "-":
                    print(f"Result: {format_double(num1 - num2)}")
                case "3":
                    print(f"Result: {format_double(num1 * num2)}")
                case "4":
                    if num2 == 0:
                        print("Cannot divide by zero!")
                    else:
                        print(f"Result: {format_double(num1 / num2)}")
                case _:
                    print(f"Unknown option '{choice}'")
        if choice == "Q":
            break

    print("Goodbye!")


if __name__ == "__main__":
    main()

from unsharp_support import format_double


def main() -> None:
    amount = 7
    print(amount // 2)

    def first() -> str:
        return f"whole {amount}"

    amount_value = 7.0
    print(format_double(amount_value / 2))

    def second() -> str:
        return f"real {format_double(amount_value)}"

    amount_text = "7"
    print(f"{amount_text}2")
    amount_char = "7"
    print(ord(amount_char) + 2)
    print(first())
    print(second())


if __name__ == "__main__":
    main()

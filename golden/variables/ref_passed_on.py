from unsharp_support import checked_index, int32


def skip_spaces(text: str, at: int) -> int:
    while at < len(text) and text[checked_index(at)] == " ":
        at += 1
    return at


def digits(text: str, at: int) -> tuple[int, int]:
    value = 0
    while at < len(text) and text[checked_index(at)].isdecimal():
        value = int32(value * 10 + (ord(text[at]) - ord("0")))
        at += 1
    return at, value


def number(text: str, at: int) -> tuple[int, int]:
    at = skip_spaces(text, at)
    at, value = digits(text, at)
    return value, at


# Takes the position by value, so the caller's does not move.
def peek(text: str, at: int) -> int:
    result, at = number(text, at)
    return result


def difference(text: str, at: int) -> tuple[int, int]:
    result, at = number(text, at)
    result_value, at = number(text, at)
    result = int32(result - result_value)
    return at, result


def main() -> None:
    text = "  12 345 340 7"
    at = 0
    print(f"{peek(text, at)} at {at}")
    previous_at = at
    result, at = number(text, at)
    print(f"{previous_at} {result} at {at}")
    at, result = difference(text, at)
    print(f"{result} at {at}")
    previous_at = at
    result, at = number(text, at)
    at = int32(previous_at + result)
    print(at)


if __name__ == "__main__":
    main()

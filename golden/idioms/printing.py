from unsharp_support import parse_int32, read_line


class Noisy:
    def __str__(self) -> str:
        print("!", end="")
        return "noisy"


def kind(word: str) -> str:
    if any(c.isdecimal() for c in word):
        return "code"

    # It says which one it found.
    for c in word:
        if c.isupper():
            return c
    return "plain"


def main() -> None:
    print("Count: ", end="")
    count = parse_int32(read_line())

    print("".join(f"{i} " for i in range(count)))

    # Turning one of these into text prints too.
    for item in [Noisy(), Noisy()]:
        print(f"<{item}>", end="")
    print()

    stars = "".join("*" * i + " " for i in range(1, count + 1))

    # Each piece depends on the text so far.
    doubled = ""
    for _ in range(count):
        doubled += str(len(doubled))
    print(f"{stars}{doubled} {kind('a1')} {kind('aB')}")


if __name__ == "__main__":
    main()

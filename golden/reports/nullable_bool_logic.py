from unsharp_support import nullable_and, nullable_or, plain_text


def text(answer: bool | None) -> str:
    return str(answer) if answer is not None else "unknown"


def ask(who: str, answer: bool | None) -> bool | None:
    print(f"asking {who}; ", end="")
    return answer


def main() -> None:
    answers: list[bool | None] = [None, False, True]
    for left in answers:
        for right in answers:
            print(f"{text(left):<8}{text(right):<8}", end="")
            print(
                f"and {text(nullable_and(left, right)):<8}or "
                f"{text(nullable_or(left, right)):<8}",
                end="",
            )
            print(
                "xor "
                f"{text(None if left is None or right is None else left ^ right):<8}same "
                f"{left == right}"
            )

    for vote in answers:
        print(
            f"<{plain_text(vote)}> not "
            f"<{plain_text(None if vote is None else not vote)}> {vote is True} "
            f"{vote is not False} {vote is None or vote}"
        )

    # Both sides are asked even when the first settles the result.
    print(text(nullable_and(ask("owner", False), ask("tenant", None))))
    print(text(nullable_or(ask("owner", True), ask("tenant", None))))

    everyone: bool | None = True
    anyone: bool | None = False
    for vote in answers:
        everyone = nullable_and(everyone, vote)
        anyone = nullable_or(anyone, vote)
        print(f"everyone {text(everyone)}, anyone {text(anyone)}")

    seats = 0
    print(seats if seats is not None else 12)


if __name__ == "__main__":
    main()

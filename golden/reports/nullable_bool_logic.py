from unsharp_support import to_text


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
                f"and {text(False if False in (left, right) else left and right):<8}or "
                f"{text(True if True in (left, right) else None if left is None else right):<8}",
                end="",
            )
            print(
                "xor "
                f"{text(None if left is None or right is None else left ^ right):<8}same "
                f"{left == right}"
            )

    for vote in answers:
        print(
            f"<{to_text(vote)}> not <{to_text(None if vote is None else not vote)}> "
            f"{vote is True} {vote is not False} {vote if vote is not None else True}"
        )

    # Both sides are asked even when the first settles the result.
    left = ask("owner", False)
    right = ask("tenant", None)
    print(text(False if False in (left, right) else left and right))
    left = ask("owner", True)
    right = ask("tenant", None)
    print(text(True if True in (left, right) else None if left is None else right))

    everyone: bool | None = True
    anyone: bool | None = False
    for vote in answers:
        everyone = False if False in (everyone, vote) else everyone and vote
        anyone = True if True in (anyone, vote) else None if anyone is None else vote
        print(f"everyone {text(everyone)}, anyone {text(anyone)}")

    seats = 0
    print(seats if seats is not None else 12)


if __name__ == "__main__":
    main()

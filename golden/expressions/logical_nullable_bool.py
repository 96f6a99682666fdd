from unsharp_support import nullable_and, nullable_or


def text(value: bool | None) -> str:
    match value:
        case True:
            return "yes"
        case False:
            return "no"
        case None:
            return "maybe"
        case _:
            raise RuntimeError(
                "Non-exhaustive switch expression failed to match its input."
            )


answers: list[bool | None] = [True, False, None]
for a in answers:
    for b in answers:
        print(
            f"{text(a):<5} {text(b):<5} and={text(nullable_and(a, b))} "
            f"or={text(nullable_or(a, b))} "
            f"xor={text(None if a is None or b is None else a ^ b)}"
        )
    print(f"not {text(a)} = {text(None if a is None else not a)}")

everyone: bool | None = True
anyone: bool | None = False
for vote in [True, None, False]:
    everyone = nullable_and(everyone, vote)
    anyone = nullable_or(anyone, vote)
    print(f"{text(everyone)} {text(anyone)}")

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
            f"{text(a):<5} {text(b):<5} "
            f"and={text(False if False in (a, b) else a and b)} "
            f"or={text(True if True in (a, b) else None if a is None else b)} "
            f"xor={text(None if a is None or b is None else a ^ b)}"
        )
    print(f"not {text(a)} = {text(None if a is None else not a)}")

everyone: bool | None = True
anyone: bool | None = False
for vote in [True, None, False]:
    everyone = False if False in (everyone, vote) else everyone and vote
    anyone = True if True in (anyone, vote) else None if anyone is None else vote
    print(f"{text(everyone)} {text(anyone)}")

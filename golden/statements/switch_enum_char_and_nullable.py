from unsharp_support import OpenEnum


class Signal(OpenEnum):
    STOP = 0
    CAUTION = 5
    GO = 6
    PROCEED = GO

    def __str__(self) -> str:
        return self.name.title()


def act(signal: Signal | None) -> str:
    if signal == Signal.STOP:
        return "halt"
    if signal == Signal.CAUTION:
        return "slow"
    if signal == Signal.GO:
        return "drive"
    if signal == Signal(9):
        return "test pattern"
    if signal is None:
        return "lamp out"
    return f"odd signal {signal}"


def vote(vote: bool | None) -> str:
    match vote:
        case True:
            return "for"
        case False:
            return "against"
        case _:
            return "abstained"


def main() -> None:
    signals: list[Signal | None] = [
        Signal.STOP,
        Signal.CAUTION,
        Signal.PROCEED,
        Signal(9),
        Signal(3),
        None,
    ]
    for signal in signals:
        print(act(signal))
    print(f"{vote(True)} {vote(False)} {vote(None)}")

    for key in "a\tb":
        if key == "a":
            print("letter a", end="")
        elif key == chr(9):
            print("tab", end="")
        else:
            print("other", end="")
        code = ord(key)
        if code == ord("b"):
            print(", code of b")
        elif code == 97:
            print(", code 97")
        else:
            print()


if __name__ == "__main__":
    main()

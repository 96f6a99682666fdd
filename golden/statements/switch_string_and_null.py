QUIT = "quit"


def interpret(command: str | None) -> str:
    if command is None:
        return "end of input"
    if command == "":
        return "blank"
    if command in (QUIT, "q"):
        return "leaving"
    if command == "QUIT":
        return "leaving loudly"
    if command == "undo":
        return "undoing"
    if command in ("null", "None"):
        return "just a word"
    return "unknown"


def main() -> None:
    built = "quit"
    commands: list[str] = [None, "", " ", built, "q", "Quit", "QUIT", "undo", "None"]
    for command in commands:
        print(f"[{command or ''}] {interpret(command)}")

    match commands[0]:
        case "":
            print("empty")
        case _:
            print("null takes the default")


if __name__ == "__main__":
    main()

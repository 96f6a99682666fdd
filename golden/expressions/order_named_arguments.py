ticket = 0


def next_(who: str) -> int:
    global ticket
    print(f"[{who}] ", end="")
    ticket += 1
    return ticket


def box(width: int, height: int, depth: int = -1) -> None:
    print(f"width={width} height={height} depth={depth}")


def split(total: int) -> tuple[int, int]:
    half = total // 2
    rest = total - half
    return half, rest


def main() -> None:
    box(height=next_("h"), width=next_("w"))
    box(depth=next_("d"), width=next_("w"), height=next_("h"))
    box(next_("w"), depth=next_("d"), height=next_("h"))
    box(next_("w"), next_("h"))

    i = 0
    box(depth=i, height=i + 1, width=i + 1 + 1)
    i += 1
    i += 1
    i += 1
    box(height=i, width=(i := 50))

    h, r = split(total=7)
    print(f"half={h} rest={r}")


if __name__ == "__main__":
    main()

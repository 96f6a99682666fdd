from dataclasses import dataclass

from unsharp_support import format_number


@dataclass(eq=False, kw_only=True)
class Contact:
    name: str
    nickname: str | None = None
    age: int | None = None


def find(key: str) -> str | None:
    return "found" if key == "a" else None


def greet(name: str | None) -> None:
    print(f"Hello, {name or ''}!")


def fill(target: list[str]) -> None:
    target.append(None)


def main() -> None:
    # Every Contact is given a name, and only the nickname is ever left out.
    contact = Contact(name="Ann")
    print(
        f"{contact.name} ({contact.nickname or ''}) "
        f"[{'' if contact.age is None else contact.age}] "
        f"[{'' if contact.age is None else format_number(contact.age, 'D3')}]"
    )

    greet(find("b"))
    result = find("a")
    if result is not None:
        print(f"tested: {result}")
        result = find("c")
        print(f"assigned since: {result or ''}")

    slots: list[str] = [None] * 2
    slots[0] = "first"
    print("|".join(text or "" for text in slots))

    filled = ["x"]
    fill(filled)
    for item in filled:
        print(f"<{item or ''}>")

    titles = {1: "one"}
    if (present := titles.get(1)) is not None:
        print(f"found {present}")
    absent = titles.get(2)
    print(
        f"missed {absent or ''}"
        + (next((title for title in titles.values() if title == "two"), None) or "")
    )

    def quote(text: str | None) -> str:
        return f"'{text or ''}'"

    print(quote(None))

    chosen = find("d")
    if not chosen:
        chosen = "fallback"
    print(f"replaced: {chosen}")
    other = find("e")
    if chosen == "":
        other = "set on one path only"
    print(f"not replaced: {other or ''}")

    total: str | None = None
    total = (total or "") + "grown"
    print(total)


if __name__ == "__main__":
    main()

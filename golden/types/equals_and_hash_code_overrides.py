from __future__ import annotations

from unsharp_support import OrderedSet


class Tag:
    def __init__(self, text: str) -> None:
        self.text = text

    def equals(self, other: Tag | None) -> bool:
        return other is not None and self.text.lower() == other.text.lower()

    def __eq__(self, other: object) -> bool:
        return self.equals(other if isinstance(other, Tag) else None)

    def __hash__(self) -> int:
        return hash(self.text.lower())

    def __str__(self) -> str:
        return self.text


class Token:
    def __init__(self, text: str) -> None:
        self.text = text


class SameLength:
    def equals(self, a: Token, b: Token) -> bool:
        return len(a.text) == len(b.text)

    def get_hash_code(self, token: Token) -> int:
        return len(token.text)


def main() -> None:
    tags = [Tag("News"), Tag("sport"), Tag("NEWS"), Tag("Sport"), Tag("art")]
    print(
        f"{tags[0].equals(tags[2])} {tags[0] is tags[2]} {tags[0] == 'News'} "
        f"{tags[0].equals(None)}"
    )
    print(" ".join(map(str, dict.fromkeys(tags))))
    tag = Tag("ART")
    print(tags.index(tag) if tag in tags else -1)

    counts: dict[Tag, int] = {}
    for tag in tags:
        counts[tag] = counts.get(tag, 0) + 1
    print(" ".join(f"[{key}, {value}]" for key, value in counts.items()))

    tokens = [Token("ab"), Token("ab"), Token("cd"), Token("e")]
    print(f"{len(set(tokens))} {len(OrderedSet(tokens, comparer=SameLength()))}")


if __name__ == "__main__":
    main()

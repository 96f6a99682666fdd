import sys
from collections.abc import Iterable, Iterator

from unsharp_support import SortedDict


class Node:
    def __init__(self) -> None:
        self.children: SortedDict[str, Node] = SortedDict()
        self.count = 0


class Trie:
    def __init__(self) -> None:
        self._root = Node()

    def add(self, word: str) -> None:
        node = self._root
        for letter in word:
            if letter not in node.children:
                node.children[letter] = child = Node()
            else:
                child = node.children[letter]
            node = child
        node.count += 1

    def contains(self, word: str) -> bool:
        return (node := self._locate(word)) is not None and node.count > 0

    def starting_with(self, prefix: str) -> Iterable[tuple[str, int]]:
        def walk(node: Node, text: str) -> Iterator[tuple[str, int]]:
            if node.count > 0:
                yield text, node.count
            for letter, child in node.children.items():
                yield from walk(child, text + letter)

        start = self._locate(prefix)
        return walk(start, prefix) if start is not None else []

    def _locate(self, prefix: str) -> Node | None:
        node: Node | None = self._root
        for letter in prefix:
            node = node.children.get(letter) if node is not None else None
        return node


sys.setrecursionlimit(1_000_000)
trie = Trie()
for word in [
    "cart",
    "car",
    "carbon",
    "care",
    "cat",
    "dog",
    "car",
    "door",
    "care",
    "car",
]:
    trie.add(word)

for prefix in ["car", "do", "x", ""]:
    suggestions = [
        f"{word} ({count})"
        for word, count in sorted(
            trie.starting_with(prefix), key=lambda s: s[1], reverse=True
        )[:3]
    ]

    print(f"'{prefix}': {', '.join(suggestions) if suggestions else 'no match'}")

print(f"{trie.contains('care')} {trie.contains('carb')} {trie.contains('cow')}")

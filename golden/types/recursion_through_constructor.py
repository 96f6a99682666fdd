import sys

from unsharp_support import run_with_deep_stack


class Link:
    def __init__(self, depth: int) -> None:
        self.next: list[Link] = []
        self.depth = depth
        if depth > 0:
            self.next.append(Link(depth - 1))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Link) and self.next == other.next

    def __hash__(self) -> int:
        return self.depth


def main() -> int:
    # In Python, each of these recursions passes through the interpreter's C code.
    first = Link(5000)
    print(first == Link(5000))

    def holds(link: Link, depth: int) -> bool:
        return link.depth == depth or any(
            holds(following, depth) for following in link.next
        )

    print(holds(first, 0))
    return 3


if __name__ == "__main__":
    sys.exit(run_with_deep_stack(main))

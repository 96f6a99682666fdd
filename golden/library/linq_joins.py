from dataclasses import dataclass

from unsharp_support import Lookup, run_with_deep_stack


@dataclass(frozen=True)
class Shelf:
    id: int
    topic: str


@dataclass(frozen=True)
class Book:
    title: str
    shelf_id: int | None


@dataclass(frozen=True)
class TopicCountRow:
    topic: str
    count: int

    def __str__(self) -> str:
        return f"{{ Topic = {self.topic}, Count = {self.count} }}"


def main() -> None:
    shelves = [Shelf(2, "Travel"), Shelf(1, "Cooking"), Shelf(3, "Poetry")]
    books = [
        Book("Soups", 1),
        Book("Islands", 2),
        Book("Breads", 1),
        Book("Unsorted", None),
        Book("Lost", 8),
    ]

    lookup = Lookup(
        (book for book in books if book.shelf_id is not None),
        lambda book: book.shelf_id,
    )
    placed = [
        f"{shelf.topic}/{book.title}" for shelf in shelves for book in lookup[shelf.id]
    ]
    print(" ".join(placed))

    print(
        " ".join(
            f"({b.title}, {s.topic})"
            for b in books
            for s in shelves
            if b.shelf_id == s.id
        )
    )

    lookup = Lookup((b for b in books if b.shelf_id is not None), lambda b: b.shelf_id)
    for row in (
        TopicCountRow(s.topic, sum(1 for _ in found))
        for s in shelves
        for found in [list(lookup[s.id])]
    ):
        print(row)

    every_book = [
        f"{book.title}:{match.topic if match is not None else '-'}"
        for book in books
        for matches in [[shelf for shelf in shelves if book.shelf_id == shelf.id]]
        for match in list(matches) or [None]
    ]
    print(" ".join(every_book))

    # A null key matches nothing, not even another null.
    lookup_value = Lookup(
        (b for b in books if b.shelf_id is not None), lambda b: b.shelf_id
    )
    neighbours = [
        f"{a.title[0]}{b.title[0]}" for a in books for b in lookup_value[a.shelf_id]
    ]
    print(" ".join(neighbours))

    squares = [f"{file}{rank}" for file in "ab" for rank in range(1, 4) if rank != 2]
    print(" ".join(squares))
    print(" ".join(f"{s.id}{c}" for s in shelves for c in s.topic[:2]))


if __name__ == "__main__":
    run_with_deep_stack(main)

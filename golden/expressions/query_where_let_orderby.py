from types import SimpleNamespace

from unsharp_support import culture_key, unbox

books = [
    SimpleNamespace(title="Tides", year=1999, pages=320),
    SimpleNamespace(title="atlas", year=2005, pages=90),
    SimpleNamespace(title="Moss", year=2005, pages=455),
    SimpleNamespace(title="Embers", year=1999, pages=320),
    SimpleNamespace(title="Quartz", year=2011, pages=150),
]

reading = [
    label
    for _, _, label in sorted(
        (
            (book, hours, f"{book.title}({hours}h)")
            for book in books
            for hours in [book.pages // 60]
            if hours >= 2
        ),
        key=lambda row: (-row[0].year, row[1]),
    )
]
print(" ".join(reading))

by_title = [
    book.title for book in sorted(books, key=lambda book: culture_key(book.title))
]
print(" ".join(by_title))

by_two = [
    book.title
    for book in sorted(
        books, key=lambda book: (-book.pages, culture_key(book.title)), reverse=True
    )
]
print(" ".join(by_two))

resorted = [
    book.title
    for book in sorted(
        sorted(books, key=lambda book: book.pages, reverse=True),
        key=lambda book: book.year,
    )
]
print(" ".join(resorted))

untyped = [3, 8, 5]
print(
    " ".join(str(int(n / 2)) for n in (unbox(item, int) for item in untyped) if n > 3)
)

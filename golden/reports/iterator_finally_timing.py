from collections.abc import Iterable

from unsharp_support import (
    Cursor,
    InvalidOperationError,
    dispose,
    iterating,
    reiterable,
)


@reiterable
def pages(count: int, torn: int = 0) -> Iterable[int]:
    print("open ", end="")
    try:
        for page in range(1, count + 1):
            if page == torn:
                raise InvalidOperationError(f"page {page} is torn")
            print(f"turn{page} ", end="")
            yield page
    finally:
        print("close ", end="")
    print("shelve ", end="")


def main() -> None:
    book = pages(2)
    print("borrowed ", end="")
    with iterating(book) as iterator:
        for page in iterator:
            print(f"read{page} ", end="")
    print("| to the end")

    with iterating(book) as iterator:
        for page in iterator:
            if page == 1:
                break
    print("| left early")

    try:
        with iterating(pages(3, torn=2)) as iterator:
            for page in iterator:
                print(f"read{page} ", end="")
    except InvalidOperationError as e:
        print(f"| {e}")

    try:
        with iterating(book) as iterator:
            for _ in iterator:
                raise TimeoutError("closing time")
    except TimeoutError as e:
        print(f"| {e}")

    cursor = Cursor(book)
    cursor.move_next()
    print(f"at{0 if cursor.current is None else cursor.current} ", end="")
    dispose(cursor)
    dispose(cursor)
    print("| disposed twice")

    dispose(Cursor(book))
    print("| never started")

    print(f"| first even {next(page for page in pages(5) if page % 2 == 0)}")


if __name__ == "__main__":
    main()

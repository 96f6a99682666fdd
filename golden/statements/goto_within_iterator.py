from collections.abc import Iterator

from unsharp_support import iterating


def pages(book: list[list[int]], copies: int) -> Iterator[str]:
    while True:
        yield "cover"
        back = False
        try:
            for chapter in book:
                for page in chapter:
                    if page == 0:
                        break
                    if page < 0:
                        back = True
                        break
                    yield f"p{page}"
                else:
                    yield "blank"
                if back:
                    break
        finally:
            print("(bound) ", end="")
        if not back:
            yield "index"
        yield "back"
        copies -= 1
        if copies <= 0:
            break


def main() -> None:
    whole = [[1, 0, 2], [3]]
    torn = [[1, -1], [9]]
    with iterating(pages(whole, 1)) as iterator:
        for page in iterator:
            print(page, end=" ")
    print()
    with iterating(pages(torn, 2)) as iterator:
        for page in iterator:
            print(page, end=" ")
    print()


if __name__ == "__main__":
    main()

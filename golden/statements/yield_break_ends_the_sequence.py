from collections.abc import Iterable, Iterator

from unsharp_support import FormatError, parse_int32


def nothing() -> Iterator[int]:
    print("(asked) ", end="")
    yield from ()


def parse(fields: list[str]) -> Iterator[int]:
    for field in fields:
        try:
            match field:
                case "end":
                    return
                case "":
                    continue
            value = parse_int32(field)
        except FormatError:
            print("(bad) ", end="")
            return
        finally:
            print(f"(read {field}) ", end="")
        yield value
    yield -1


def show(values: Iterable[int]) -> None:
    print("[ ", end="")
    for value in values:
        print(value, end=" ")
    print("]")


def main() -> None:
    show(nothing())
    show(parse(["4", "", "5"]))
    show(parse(["4", "end", "5"]))
    show(parse(["x", "5"]))


if __name__ == "__main__":
    main()

from unsharp_support import OpenEnum, format_double


class Level(OpenEnum):
    BELOW = -1
    ZERO = 0
    ABOVE = 1

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    a, b = 10, 3
    flag = True

    def twice(n: int) -> int:
        return n * 2

    items = [4, 5]
    boxed = b

    print(a - b)
    print(a + b)
    print(a * b)
    print(a & b)
    print(-b)
    print(format_double(-a / 4))
    print(format_double(a / 4))
    print(Level.BELOW)
    print(Level(~0))
    print(Level(Level(b).value - 2))
    print(a - b)
    print(not flag)
    print(items[1])
    print(len(items) - 1)
    print(twice(b))
    print(isinstance(boxed, int))
    print(boxed if isinstance(boxed, str) else "not text")
    print("ten" if a == 10 else "other")
    print(a + b)
    a += 1
    print(a - b)
    a -= 1


if __name__ == "__main__":
    main()

from unsharp_support import format_double, int32


def to_milliseconds(days: int) -> int:
    return int32(days * 24 * 60 * 60 * 1000)


def image_bytes(width: int, height: int, depth: int) -> int:
    return int32(width * height * depth)


def percent(done: int, total: int) -> float:
    return float(int(int32(done * 100) / total))


def main() -> None:
    for days in [1, 24, 25, 30, 365]:
        print(f"{days} days = {to_milliseconds(days)} ms")

    print(image_bytes(1920, 1080, 4))
    print(image_bytes(40000, 30000, 4))

    print(format_double(percent(5000000, 50000000)))
    print(format_double(percent(30000000, 50000000)))

    views = 2147483640
    for _ in range(10):
        views = int32(views + 1)
    print(f"views: {views}")


if __name__ == "__main__":
    main()

def find_sides(perimeter: int) -> None:
    b = c = tried = 0
    a = 1
    while a < perimeter:
        b = a
        while b < perimeter:
            c = b
            while a + b + c <= perimeter:
                tried += 1
                if a + b + c == perimeter and a * a + b * b == c * c:
                    print(f"sides {a},{b},{c}")
                    print(f"tried {tried}")
                    return
                c += 1
            b += 1
        a += 1
    print(f"none for {perimeter}, stopped at {a},{b}")
    print(f"tried {tried}")


def main() -> None:
    find_sides(12)
    find_sides(13)
    find_sides(30)


if __name__ == "__main__":
    main()

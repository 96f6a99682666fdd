from unsharp_support import int32, try_parse_int32


def area(width: str, height: str) -> str:
    parsed = try_parse_int32(width)
    w = parsed or 0
    if (
        parsed is not None
        and (h := try_parse_int32(height)) is not None
        and (area_value := int32(w * h)) > 0
    ):
        return f"{w}x{h}={area_value}"
    return f"rejected, width {w}"


def main() -> None:
    print(area("3", "4"))
    print(area("3", "four"))
    print(area("", "4"))

    values = [5, 2, 0, 9]
    i = 0
    while i < len(values):
        previous_i = i
        i += 1
        if (value := values[previous_i]) == 0:
            break
        print(f"value {value}")

    while i < len(values) and (following := values[i]) > 0:
        print(f"jump by {following}")
        i += following

    print(i > 0 and (square := i * i) > 100 and square < 200)


if __name__ == "__main__":
    main()

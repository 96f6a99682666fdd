from unsharp_support import int32, try_parse_int32


def fare(age: int, coupon: str | None) -> None:
    if age < 12:
        price = len(band := "child")
    elif age < 65:
        price = len(band := "standard")
    else:
        price = len(band := "senior")
    print(f"{band} {price}")

    if coupon is not None and (percent := try_parse_int32(coupon)) is not None:
        saving = int(int32(price * percent) / 100)
    else:
        saving = 0
    print(f"saves {saving}")

    # An arm that throws does not have to assign.
    if age < 0:
        raise ValueError("age")
    years = age
    adult = years >= 18
    print(f"{years} {adult}")

    if adult:
        parsed_value = try_parse_int32(coupon)
        code = parsed_value or 0
        parsed = parsed_value is not None
    else:
        parsed_value = try_parse_int32("7")
        code = parsed_value or 0
        parsed = parsed_value is not None
    print(f"{parsed} {code}")


def main() -> None:
    fare(8, None)
    fare(30, "50")
    fare(70, "half")


if __name__ == "__main__":
    main()

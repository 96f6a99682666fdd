from unsharp_support import format_double


def price(plan: int) -> None:
    seats = 4
    match plan:
        case 1:
            cost = 10.0
            print(f"basic {format_double(cost / seats)}")
        case 2:
            cost = 25.0
            note = "team"
            print(f"{note} {format_double(cost / seats)}")
        case 3:
            discount = 15
            cost = float(discount // 2)
            print(f"school {format_double(cost / seats)}")
        case _:
            discount_text = "none"
            note = f"custom, discount {discount_text}"
            print(f"{note}, seats {seats}")


def main() -> None:
    for plan in range(4, 0, -1):
        price(plan)


if __name__ == "__main__":
    main()

def main() -> None:
    for month in [2, 4, 7, 0, 13, 14]:
        match month:
            case 2:
                days = 28
            case 0:
                continue
            case 4 | 6 | 9 | 11:
                days = 30
            case 13:
                days = 31
            case 14:
                days = 28
            case -1:
                raise ValueError("month")
            case _:
                days = 31

        # Both values are covered, so no default is needed.
        match days > 30:
            case True:
                length = "long"
            case False:
                length = "short"
        print(f"{month} {days} {length}")


if __name__ == "__main__":
    main()

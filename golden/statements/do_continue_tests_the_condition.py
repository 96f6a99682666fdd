def more(attempt: int) -> bool:
    print(f"  more after {attempt}?")
    return attempt < 4


def main() -> None:
    attempt = 0
    while True:
        attempt += 1
        if attempt % 2 != 0:
            print(f"attempt {attempt}")
        if not more(attempt):
            break

    while True:
        print("runs once")
        if attempt != 4:
            print("skipped")
        break

    row = 0
    while True:
        column = 0
        while True:
            if column != row:
                if column > row:
                    break
                print(f"{row},{column} ", end="")
            column += 1
            if column >= 3:
                break
        print(f"column {column}")
        previous_row = row
        row += 1
        if previous_row >= 3:
            break
    print(f"row {row}")


if __name__ == "__main__":
    main()

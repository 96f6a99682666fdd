BOX_SIZE = 12
HEADER = "item\tboxes\tloose"


def main() -> None:
    print(HEADER)  # the columns are separated by real tabs
    for item, count in [("eggs", 40), ("rolls", 12)]:
        if count % BOX_SIZE == 0:
            print(f"{item}\t{count // BOX_SIZE}")
        else:
            print(f"{item}\t{count // BOX_SIZE}\t{count % BOX_SIZE}")

    outline = "fruit\n\tapples"
    print(outline)
    print(len(HEADER.split("\t")))


if __name__ == "__main__":
    main()

# Prints a small multiplication table.

import io
import sys


def main() -> None:
    for row in range(1, 4):  # one line for each row
        for column in range(1, 5):
            print(f"{row * column:>3}", end="")
        print()  # end of the row

    footer = "three rows\rfour columns"
    print(footer.replace("\r", "<CR>").replace("\n", "<LF>"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="")
    main()

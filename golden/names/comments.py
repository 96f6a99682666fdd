# A file header.

# Above the class.
LINES = [
    [0, 1],
    [2, 3],  # rows
    [0, 2],
    [1, 3],  # columns
    # The only diagonal that counts:
    [0, 3],  # last
]


def area(width: int, height: int) -> int:  # after a member
    return width * height


def main() -> None:
    codes = {
        # Success
        "ok": 200,
        "gone": 410,  # for good
    }

    area_value = area(3, 4)  # metres
    # assigned below

    if area_value > 100:  # large
        # Nothing to do.
        pass
    # Between the branches.
    elif area_value > 10:
        print("medium")  # this comment is long enough to push the line past its limit
        # At the end of a block.
    else:
        # A block
        # comment.
        print("small")

    match area_value:
        # The usual size.
        case 12:  # a dozen
            later = 1
            # done
        case _:
            later = 2

    try:  # may fail
        print(codes["gone"] + LINES[4][1] + later)
    except KeyError:  # it does not
        pass
    # always
    # Nothing to release.
    # The end of Main.


# The end of the class.
if __name__ == "__main__":
    main()

# The end of the file.

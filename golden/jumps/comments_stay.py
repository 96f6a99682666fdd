from unsharp_support import FormatError


def run(n: int) -> None:
    # Before the switch.
    match n:  # On the header.
        # Above a case.
        case 1:  # After a label.
            print("one")
            # Above a break.
            # After a break.
        case 2:
            # Only a jump.
            print("three")  # After a jump.
        case 3:  # The target.
            print("three")
        case _:
            # Nothing to do.
            pass

    # Above a label.
    # After a label that is jumped to.
    while True:
        n += 1
        if n >= 3:  # Once more.
            break
    if n != 3:  # Skip the report.
        try:
            # Nothing can fail.
            print(n)
        # Above a handler.
        except FormatError:  # After a handler.
            # Ignored.
            pass
        # Nothing to release.

        while True:  # After do.  # After the test.
            n -= 1
            # At the end of a turn.
            if n <= 2:
                break
    for i in range(2):  # After a header.
        if i == 0:
            # An empty branch.
            pass
        # Above else.
        elif i == 1:  # After else if.
            print("done")
    # Never reached.


for n in range(1, 4):
    run(n)

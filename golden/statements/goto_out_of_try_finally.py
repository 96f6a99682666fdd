def run(depth: int) -> None:
    trail = ""
    outside = False
    try:
        middle = False
        try:
            if depth == 2:
                outside = True
            elif depth == 1:
                middle = True
            else:
                trail += "body "
        except Exception:
            trail += "a jump is not an exception "
        finally:
            trail += "inner-finally "
        if not outside:
            if not middle:
                trail += "between "
            trail += "middle "
    finally:
        trail += "outer-finally "
    if not outside:
        trail += "after "
    print(f"{depth}: {trail}outside")


def main() -> None:
    for depth in range(3):
        run(depth)

    # The finally block runs on every backward jump too.
    round_number = 0
    while True:
        try:
            if round_number < 2:
                continue
            print("settled")
        finally:
            previous_round = round_number
            round_number += 1
            print(f"round {previous_round}")
        break


if __name__ == "__main__":
    main()

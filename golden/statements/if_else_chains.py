def at_least(score: int, limit: int) -> bool:
    print(f"({limit}?) ", end="")
    return score >= limit


def grade(score: int) -> None:
    if at_least(score, 90):
        print("A")
    elif (gap := 90 - score) < 3:
        print(f"short of A by {gap}")
    else:
        previous_score = score
        score += 1
        if at_least(previous_score, 70):
            print(f"B {score}")
        elif at_least(score, 70):
            print("B after rounding up")
        else:
            print(f"C, gap {gap}")


def door(closed: bool, locked: bool) -> None:
    # The else belongs to the nearest if.
    if closed:
        if locked:
            print("use the key", end="")
        else:
            print("push", end="")
    print(".")


def main() -> None:
    for score in [95, 88, 75, 69, 10]:
        grade(score)
    door(True, True)
    door(True, False)
    door(False, False)


if __name__ == "__main__":
    main()

def validate(age: int) -> None:
    if age < 0:
        problem = "negative"
        print(problem)
        return
    if age > 150:
        problem = "too large"
        print(problem)
        return
    print(f"ok {age}")


def main() -> None:
    validate(-1)
    validate(40)
    validate(200)

    # The use comes first in the text, but second in time.
    size = 12
    print(f"size {size}")
    declared_in_dead_code = size + 1
    print(declared_in_dead_code)

    try:
        pass
    finally:
        closed = 3
    print(f"closed {closed}")


if __name__ == "__main__":
    main()

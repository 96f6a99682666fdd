def dot(a: list[int], b: list[int]) -> int:
    if len(a) != len(b):
        raise ValueError("lengths")
    return sum(x * y for x, y in zip(a, b, strict=False))


def main() -> None:
    print(dot([1, 2], [3, 4]))

    names = ["Ada", "Bo"]
    scores = [7, 9, 4]
    for name, score in zip(names, scores, strict=False):
        print(f"{name}: {score}")

    # `zip` would stop where this throws.
    for i in range(len(scores)):
        print(f"{scores[i]}: {names[i]}")


if __name__ == "__main__":
    main()

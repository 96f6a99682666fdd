from unsharp_support import run_with_deep_stack


def main() -> None:
    # The loop may become `sum(...)`, and then the recursion passes through it.
    below: list[list[int]] = [[i] for i in range(1, 4001)]
    below.append([])

    def reaches(below: list[list[int]], from_: int, goal: int) -> bool:
        if from_ == goal:
            return True
        return any(reaches(below, following, goal) for following in below[from_])

    print(reaches(below, 0, 4000))


if __name__ == "__main__":
    run_with_deep_stack(main)

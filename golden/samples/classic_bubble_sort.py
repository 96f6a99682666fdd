def print_array(arr: list[int]) -> None:
    print("".join(f"{n} " for n in arr))


def main() -> None:
    numbers = [47, -3, 19, 88, 19, 0, 62, 5]
    comparisons = swaps = 0

    print("Before: ", end="")
    print_array(numbers)

    for pass_ in range(len(numbers) - 1):
        swapped = False

        # The last 'pass' elements are already in place
        for j in range(len(numbers) - pass_ - 1):
            comparisons += 1
            if numbers[j] > numbers[j + 1]:
                numbers[j], numbers[j + 1] = numbers[j + 1], numbers[j]
                swapped = True
                swaps += 1

        print(f"Pass {pass_ + 1}: ", end="")
        print_array(numbers)
        print(f"        swapped = {swapped}")

        if not swapped:
            break

    print(f"{comparisons} comparisons, {swaps} swaps")


if __name__ == "__main__":
    main()

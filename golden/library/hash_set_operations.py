from collections.abc import Iterable

from unsharp_support import OrderedSet


def sorted_(items: Iterable[int]) -> str:
    return " ".join(map(str, sorted(items)))


def main() -> None:
    seen: set[str] = OrderedSet()
    for colour in ["teal", "amber", "teal", "plum", "amber", "coral"]:
        if colour in seen:
            print(f"again: {colour}")
        else:
            seen.add(colour)
    print(f"{' '.join(seen)} ({len(seen)})")

    numbers = OrderedSet([50, 3, 1000, 3, -8, 17])
    numbers.update([2, 50, 1])
    print(f"{' '.join(map(str, numbers))}; first {next(iter(numbers))}")
    print("".join(OrderedSet("mississippi")))

    small = [1, 2, 3, 4]
    common = OrderedSet(numbers)
    common.intersection_update(small)
    rest = OrderedSet(numbers)
    rest.difference_update(small)
    either = OrderedSet(numbers)
    either.symmetric_difference_update(small)
    print(f"{sorted_(common)} | {sorted_(rest)} | {sorted_(either)}")

    print(
        f"{common.issubset(small)} "
        f"{common.issubset(common) and not common.issuperset(common)} "
        f"{numbers.issuperset(small)} {not rest.isdisjoint(small)}"
    )
    other = [3, 3, 2, 1]
    print(
        f"{common.issubset(other) and common.issuperset(other)} {common is set(common)}"
    )

    found = 17 in numbers
    if found:
        numbers.remove(17)
    found_flag = 17 in numbers
    if found_flag:
        numbers.remove(17)
    removed = [n for n in numbers if n > 10]
    numbers.difference_update(removed)
    print(f"{found} {found_flag} {len(removed)} {50 in numbers}")
    print(sorted_(numbers))

    visited = OrderedSet([(0, 0), (2, 1)])
    is_new = (2, 1) not in visited
    if is_new:
        visited.add((2, 1))
    is_new_flag = (1, 2) not in visited
    if is_new_flag:
        visited.add((1, 2))
    print(f"{is_new} {is_new_flag} {''.join(map(str, visited))}")


if __name__ == "__main__":
    main()

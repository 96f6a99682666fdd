from unsharp_support import group_by, to_text


def fizz_buzz(n: int) -> str:
    match n % 3, n % 5:
        case (0, 0):
            return "FizzBuzz"
        case (0, _):
            return "Fizz"
        case (_, 0):
            return "Buzz"
        case _:
            return str(n)


# One pass, remembering where each value was seen: O(n)
def two_sum(nums: list[int], target: int) -> tuple[int, int] | None:
    seen: dict[int, int] = {}
    for i, num in enumerate(nums):
        if (j := seen.get(target - num)) is not None:
            return j, i
        seen.setdefault(num, i)
    return None


def group_anagrams(words: list[str]) -> list[list[str]]:
    return [list(g) for g in group_by(words, lambda word: "".join(sorted(word)))]


def merge_intervals(intervals: list[tuple[int, int]]) -> list[tuple[int, int]]:
    merged: list[tuple[int, int]] = []
    for following in sorted(intervals, key=lambda i: i[0]):
        if merged and following[0] <= (last := merged[-1])[1]:
            merged[-1] = (last[0], max(last[1], following[1]))
        else:
            merged.append(following)
    return merged


def is_balanced(text: str) -> bool:
    expected: list[str] = []
    for c in text:
        if c in ("(", "[", "{"):
            expected.append(")" if c == "(" else "]" if c == "[" else "}")
        elif c in (")", "]", "}") and (not expected or expected.pop() != c):
            return False
    return not expected


print(" ".join(fizz_buzz(i) for i in range(1, 16)))
print(to_text(two_sum([11, 4, -2, 9, 6], target=7)))
print(str(value) if (value := two_sum([1, 2], target=9)) is not None else "no pair")

for group in group_anagrams(["stone", "lemon", "notes", "melon", "pear", "onset"]):
    print(f"[{', '.join(group)}]")

for start, end in merge_intervals([(9, 12), (1, 4), (3, 6), (12, 13), (20, 21)]):
    print(f"{start}..{end} ", end="")
print()

print(f"{is_balanced('{a[(b)]}')} {is_balanced('([)]')} {is_balanced('((')}")

import re

from unsharp_support import int32, non_empty

for words in [["add", "1"], ["sub", "2"], [], None]:
    match words:
        case ["add" | "sub" as verb, amount]:
            print(f"{verb} {amount}")
        case []:
            print("empty")
    print(f"{words is not None and not words} {bool(words)}")

none: list[int] = []
some = [-4, -2]
print(
    f"{max(none, default=0)} {min(some, default=9)} "
    f"{max(non_empty([int32(n * 3) for n in none or [2]]))}"
)

for line in ["k=v", "none"]:
    if (pair := re.search(r"(\w)=(\w)", line)) is None:
        continue
    print(pair[2])

for item in ["a"]:
    print(item)
for value in ["b", None]:
    print(value or "")

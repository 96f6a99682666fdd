# /// script
# dependencies = ["regex"]
# ///

from unsharp_support import FullPattern, group_in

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
    f"{max(none, default=0)} {min(some, default=9)} {max(n * 3 for n in none or [2])}"
)

for line in ["k=v", "none"]:
    if not (pair := FullPattern(r"(\w)=(\w)").search(line)).success:
        continue
    print(group_in(pair.groups, 2).value)

for item in ["a"]:
    print(item)
for value in ["b", None]:
    print(value or "")

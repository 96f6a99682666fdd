from collections.abc import Iterable

vowels = ["a", "e"]
print(sum(1 for value in "banane" if value in vowels))

wanted: Iterable[int] = [1, 3]
items = wanted
is_wanted = lambda value: value in items
wanted = [2]
print(f"{is_wanted(3)} {is_wanted(2)}")
other_items = wanted
contains = lambda value: value in other_items
print(",".join(str(i) for i in range(1, 4) if contains(i)))

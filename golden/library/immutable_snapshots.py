from unsharp_support import ArgumentError, equals, list_index, to_text

first = ["a", "b"]
changed = [*first, "c"]
changed[list_index(changed, 0)] = "z"
second = list(changed)
if "b" in second:
    second.remove("b")
print(f"{''.join(first)} {''.join(second)}")
numbers = [3, 1, 2]
print(f"{''.join(map(str, sorted(numbers)))} {numbers[0]} {len(numbers)}")
limits = {}.copy()
if "cpu" in limits and not equals(limits["cpu"], 2):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("cpu")
        + "'"
    )
limits["cpu"] = 2
changed_items = limits.copy()
changed_items["cpu"] = 8
other_changed = limits.copy()
other_changed.pop("cpu", None)
print(f"{changed_items['cpu']} {limits['cpu']} {len(other_changed) == 0}")
source = [1]
view = source
source.append(2)
print(f"{len(view)} {view[1]}")

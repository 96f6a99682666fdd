from unsharp_support import Index, IndexRange, checked_int32, checked_slice


def show(label: str, values: list[int]) -> None:
    print(f"{label}: [{', '.join(map(str, values))}]")


def rotate(items: list[int], by: int) -> list[int]:
    return [*items[-by:], *items[:-by]]


def mask(digits: str) -> str:
    return digits[-4:].rjust(len(digits), "*")


def capitalize(word: str) -> str:
    return word[0].upper() + word[1:]


laps = [62, 59, 61, 58, 64, 57, 60, 66]

show("first three", laps[:3])
show("last two", laps[-2:])
show("without warm-up and cool-down", laps[1:-1])
show("rotated by three", rotate(laps, 3))
print(f"final lap: {laps[-1]}")

# A slice of an array is a copy.
middle = IndexRange(Index(2), Index(6))
ordered = laps[
    checked_slice(laps, middle.start.offset(len(laps)), middle.end.offset(len(laps)))
]
ordered.sort()
ordered[-1] = 0
show("edited copy", ordered)
show("original", laps)

WINDOW = 3
best_start = min(
    range(len(laps) - WINDOW + 1),
    key=lambda i: checked_int32(sum(laps[i : i + WINDOW])),
)
items = laps[best_start:]
show(f"fastest {WINDOW} in a row", items[checked_slice(items, 0, WINDOW)])

file_name = "reports/2031/summary.final.csv"
slash = file_name.rfind("/")
dot = file_name.rfind(".")
print(
    f"folder={file_name[checked_slice(file_name, 0, slash)]} "
    f"name={file_name[checked_slice(file_name, slash + 1, dot)]} "
    f"extension={file_name[dot + 1 :]}"
)
print(mask("5500123412349876"))
print(capitalize("slices"))

from unsharp_support import (
    Comparer,
    FunctionComparer,
    SeededRandom,
    Span,
    StringComparison,
    binary_search,
    checked_index,
    checked_part,
    compare,
    comparer_key,
    last_places,
)

depths = [9, 2, 4, 6, 8, 4, 1]
stops = list(depths)
backwards: Comparer[int] = FunctionComparer(lambda a, b: compare(b, a))
place = binary_search(depths[1:5], 6)
place_value = binary_search(depths[1:5], 5)
print(
    f"{place + 1 if place >= 0 else place - 1} "
    f"{place_value + 1 if place_value >= 0 else place_value - 1}"
)
place = binary_search(depths[4:7], 1, key=comparer_key(backwards))
place_value = binary_search(stops[1:5], 99)
print(
    f"{place + 4 if place >= 0 else place - 4} "
    f"{place_value + 1 if place_value >= 0 else place_value - 1}"
)
print(
    f"{next((i for i in (last_places(depths, 4, 3) if len(depths) or 5 != 1 else ()) if depths[i] == 4), -1)} "
    f"{next((i for i in (last_places(stops, 4, 2) if len(stops) else ()) if stops[i] == 4), -1)}"
)
print(
    f"{next((i for i in last_places(depths, 5, 2) if depths[i] > 5), -1)} "
    f"{next((i for i in last_places(stops, 6, 2) if stops[i] > 5), -1)}"
)

stops.extend([7, 7])
depths[1:4] = stops[checked_part(stops, 6, 3)]
depths[5:7] = depths[:2]
print(f"{' '.join(map(str, depths))} of at most 2147483591")

laps = [[1, 2, 3], [4, 5, 6]]
for cell in range(2, 4):
    row, column = divmod(cell, len(laps[0]))
    laps[row][column] = 0
for lap in (item for row in laps for item in row):
    print(lap, end="")
print()

middle = Span(Span(Span(depths, checked_part(depths, 1, 5).start, 6), 1), 1, 3)
middle[0] = 50
print(
    f"{middle.places.start} {len(middle)} "
    f"{middle.whole[checked_index(middle.places.start)]}"
)

view = Span(stops, 0)
view[0] = 0
SeededRandom(4).shuffle(Span(view, 1, 5))
print(" ".join(map(str, stops)))

rented = [0] * max(16, 1 << (19).bit_length())
ordered = [0, 0, 3, 5]
value = len(rented)
fits = len(ordered) <= len(rented)
if fits:
    rented[: len(ordered)] = ordered
fits_flag = len(view) <= len(depths)
if fits_flag:
    depths[: len(view)] = view
print(f"{value} {fits} {fits_flag} {rented[3]}")
print(
    f"{binary_search(ordered, 4)} "
    f"{next((i for i, item in enumerate(ordered) if item != 0), -1)}"
)

line = "Key = value;"
print(
    f"{next((i for i, item in enumerate(line) if item in '=:;'), -1)} "
    f"{any(item in '#!' for item in line)}"
)
print(
    StringComparison.ORDINAL_IGNORE_CASE.fold(line).startswith(
        StringComparison.ORDINAL_IGNORE_CASE.fold("key")
    )
)
print(
    StringComparison.ORDINAL.fold(line).endswith(
        StringComparison.ORDINAL.fold("VALUE;")
    )
)

from unsharp_support import Span, StringComparison, checked_slice

data = [1, 2, 3, 4, 5]
whole = data
middle = Span(Span(whole, 1, 4), 1)
middle[0] = 30
items = Span(data, 3)
items[:] = [0] * len(items)
seen, everything = Span(data, 1, 4), data
print(
    f"{' '.join(map(str, seen))} {len(seen)} {len(middle)} {list(middle)[1]} "
    f"{Span(Span(everything, 1), 0, 2)[1]}"
)
print(
    f"{'System.Memory<Int32>[' + str(len(data)) + ']'} "
    f"{next((i for i in range(len(data) + 1) if list(data[i : i + len(seen)]) == list(seen)), -1)}"
)

LINE = "key=Value"
text = LINE
print(
    f"{LINE[checked_slice(LINE, 4)]} {len(LINE[checked_slice(LINE, 0, 3)])} "
    f"{text.find('=V')}"
)
print(
    StringComparison.ORDINAL_IGNORE_CASE.fold(text[checked_slice(text, 4)])
    == StringComparison.ORDINAL_IGNORE_CASE.fold("VALUE")
)

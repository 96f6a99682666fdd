from unsharp_support import SortedDict, SortedValues

# SortedList.Values is a live view.
s: SortedDict[int, str] = SortedDict({1: "a"})
values = SortedValues(s)
s[2] = "b"
print(len(values))

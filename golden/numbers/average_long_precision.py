import statistics

from unsharp_support import average, format_double

# Average of large longs adds them exactly before it divides.
print(format_double(average([9007199254740993, 1, 9007199254740993])))
print(format_double(statistics.fmean([1, 2, 2])))

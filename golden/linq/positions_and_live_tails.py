from itertools import islice

from unsharp_support import OrderedSet, checked_sum, int32

seen = OrderedSet([30, 7, 100, 2])
print(checked_sum(int32(n * i) for i, n in enumerate(seen)))

readings = [4, 9, 1, 6]
for reading in islice(readings, max(len(readings) - 2, 0), None):
    print(reading)
    readings[3] += 1

from unsharp_support import INT32_MAX, INT32_MIN, INT64_MAX, int32, int64

counter = INT32_MAX - 1
for _ in range(3):
    previous_counter = counter
    counter = int32(previous_counter + 1)
    print(previous_counter)

low, high = INT32_MAX - 10, INT32_MAX - 2
print(int(int32(low + high) / 2))
print(low + (high - low) // 2)
print(((low + high) & 0xFFFFFFFF) >> 1)

lowest = INT32_MIN
print(int32(-lowest))
print(int32(lowest - 1))
print(int32(lowest * 2))

# Elapsed time stays right when the tick counter rolls over.
started = INT32_MAX - 5
finished = int32(started + 20)
print(f"{finished} {int32(finished - started)} {finished > started}")

longest = INT64_MAX
print(int64(longest + 1))
longest = int64(longest * 3)
print(longest)

from unsharp_support import INT32_MAX, Ref, int32


def update(seen: Ref[int], changed: Ref[int]) -> None:
    if seen.value < 5:
        changed.value = INT32_MAX
        print(int32(seen.value + 1))


# Each value changes through something other than its own name.
items: list[int] = []
wrapper = items
wrapper.append(1)
wrapper.append(2)
wrapper.append(3)
print(int32(len(items) * 1_000_000_000))

filled = list(wrapper)
print(int32(len(filled) * 1_000_000_000))

small = Ref(1)
update(small, small)

counts = [0] * 2
window = counts
window[:] = [INT32_MAX] * len(window)
print(int32(counts[1] + 1))

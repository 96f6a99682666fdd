from unsharp_support import UINT64_MAX, int32, int64


def rotate_left(value: int, by: int) -> int:
    return ((value << by) | (value >> (-by & 31))) & 0xFFFFFFFF


counts = [0, 5, 31, 32, 33, 64, 65, -1]

for count in counts:
    narrow = int32(1 << (count & 31))
    wide = int64(1 << (count & 63))
    down = 0x8000_0000 >> (count & 31)
    far_down = UINT64_MAX >> (count & 63)
    print(f"{count:>3}: {narrow} {wide} {down} {far_down}")

print(1 << 0)
print(1024 >> 1)

# A bit set relies on the count being reduced to the word size.
words = [0] * 3
for member in [3, 64, 70, 191]:
    words[member >> 6] |= 1 << (member & 63)
print(" ".join(map(str, words)))
print(f"{rotate_left(0x80000001, 0):X} {rotate_left(0x80000001, 4):X}")

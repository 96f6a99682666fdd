from unsharp_support import int8, int32, int64

negative = -100
high = 0xF000_0001
wide = -1
small = 0x81

print(f"{negative >> 3} {negative << 3} {(negative & 0xFFFFFFFF) >> 28}")
print(f"{high >> 4:08X} {(high << 4) & 0xFFFFFFFF:08X}")
print(
    f"{wide >> 60} {(wide & 0xFFFFFFFFFFFFFFFF) >> 60} "
    f"{(wide & 0xFFFFFFFFFFFFFFFF) >> 1}"
)
print(f"{small << 1} {(small << 1) & 0xFF} {int8(small) >> 1}")
print(f"{int32(1 << 31)} {1 << 31} {1 << 31} {int64(1 << 63)}")

rotated = ((high << 8) | (high >> 24)) & 0xFFFFFFFF
print(f"{rotated:08X}")

small = (small << 1) & 0xFF
negative >>= 1
print(f"{small} {negative}")
negative = (negative & 0xFFFFFFFF) >> 1
print(negative)

alpha = 255
red, green, blue = 16, 32, 48
color = int32((alpha << 24) | (red << 16) | (green << 8) | blue)
print(f"{color} {color >> 24} {(color >> 24) & 0xFF} {(color >> 8) & 0xFF}")

from unsharp_support import INT32_MAX, int32

top, turns = INT32_MAX, 0
i = top - 5
while i < top:
    print(i)
    turns = int32(turns + 1)
    if turns == 4:
        break
    i = int32(i + 4)

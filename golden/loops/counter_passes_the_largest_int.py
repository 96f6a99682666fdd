from unsharp_support import INT32_MAX, int32_range

top, turns = INT32_MAX, 0
for i in int32_range(top - 5, top, 4):
    print(i)
    turns += 1
    if turns == 4:
        break

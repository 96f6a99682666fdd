slots = [0] * 3
following = 0
slots[following] = 5
following += 1
previous_next = following
following += 1
slots[previous_next] = following
print(",".join(map(str, slots)))

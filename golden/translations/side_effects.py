slots = [0] * 3
next_ = 0
slots[next_] = 5
next_ += 1
previous_next = next_
next_ += 1
slots[previous_next] = next_
print(",".join(map(str, slots)))

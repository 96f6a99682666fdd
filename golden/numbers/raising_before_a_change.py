zero, count = 0, 1
try:
    value = 10 // zero
    previous_count = count
    count += 1
    print(value + previous_count)
except ZeroDivisionError:
    print(f"count is still {count}")

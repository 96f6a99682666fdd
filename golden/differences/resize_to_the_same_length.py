# Array.Resize keeps an array that has the length already.
a = [1, 2]
b = a
if len(a) != 2:
    a = a[:2] + [0] * (2 - len(a))
a[0] = 5
print(b[0])

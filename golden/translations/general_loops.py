from unsharp_support import int32

work = [12]
i = 0
while i < len(work):
    if work[i] % 2 == 0:
        work.append(work[i] // 2)
    i += 1
n = 1
while True:
    n = int32(n * len(work))
    if n >= 100:
        break
print(n)

from unsharp_support import int32

sums = [1, 2, 3]
alias = sums
for i in range(len(sums)):
    alias[1] = 7 + i
    print(sums[i])
for i in range(len(sums)):
    sums[i] = int32(sums[i] * 2)
    print(sums[i])
other = [9, 9, 9]
i = 0
while i < len(sums):
    print(sums[i])
    sums = other
    i += 1

from unsharp_support import checked_index, int32, rem

line = [10, 20, 30, 40, 50]
far = 3
near = 1
print(f"{line[far]} {line[near]} {line[-1]} {line[-len(line)]}")

middle = line[1:-1]
middle[0] = 0
print(f"{','.join(map(str, middle))} {line[1]} {len(line[:])} {len(line[len(line) :])}")

letters = [0] * 128
for c in "banana":
    letters[ord(c)] += 1
print(f"{letters[ord('a')]} {letters[ord('n')]} {letters[98]}")

grid = [[0] * 3 for _ in range(2)]
grid[1][2] = 7
index_value = rem(grid[1][2], 3)
grid[0][checked_index(index_value)] = int32(grid[0][checked_index(index_value)] + 4)
print(f"{grid[0][1]} {grid[1][1]} {sum(len(row) for row in grid)} {len(grid[0])}")

for index in [4, 5, -1]:
    try:
        print(line[checked_index(index)])
    except IndexError:
        print(f"no element {index}")

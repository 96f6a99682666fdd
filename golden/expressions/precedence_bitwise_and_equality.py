mode = 0b0110
wanted = 0b0100

print((mode & wanted) == wanted)
print((mode & 1) != 0)

# Comparisons bind tighter than &, | and ^, so these need no parentheses.
for x in range(3):
    for y in range(3):
        both = (x == 1) & (y == 2)
        either = (x == 2) | (y == 1)
        just_one = (x > 0) ^ (y > 1)
        mixed = ((x != y) & (x < 2)) | (y == 0)
        print(f"{x},{y}: {both} {either} {just_one} {mixed}")

print(mode | (1 & 8))
print((mode ^ 3) | 4)
print((mode & 3) ^ 7)
print(~mode & 0xF)
print(mode & (wanted + 2))

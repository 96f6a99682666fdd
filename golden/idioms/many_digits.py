import sys

sys.set_int_max_str_digits(0)

n = 10
for _ in range(13):
    n *= n
print(len(str(n)))

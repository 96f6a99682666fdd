from unsharp_support import format_double

numbers = [0.0] * 3
numbers[:2] = [float(ord(char)) for char in list("abc")[1:3]]
numbers[:1] = [float(number) for number in [7][:1]]
print(f"{' '.join(map(format_double, numbers))} {format_double(numbers[0] / 2)}")

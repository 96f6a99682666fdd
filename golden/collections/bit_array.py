from unsharp_support import unbox


def show(bits: list[bool]) -> None:
    for item in bits:
        bit = unbox(item, bool)
        print("1" if bit else "0", end="")
    print(f" {len(bits)} {len(bits)}")


bits = [False] * 8
bits[1] = True
bits[2] = bits[1]
mask = [bool((number >> place) & 1) for number in [0b1010] for place in range(8)]
bit_array = list(bits)
bit_array[:] = [a and b for a, b in zip(bit_array, mask, strict=True)]
show(bit_array)
bits[:] = [a or b for a, b in zip(bits, mask, strict=True)]
bit_array = bits
bit_array[:] = [a != b for a, b in zip(bit_array, [True] * 8, strict=True)]
show(bit_array)
bits[:] = [not bit for bit in bits]
show(bits)
bits[:] = [False] * len(bits)
show(bits)
show([True, False])
show([bool((number >> place) & 1) for number in [-2] for place in range(32)])

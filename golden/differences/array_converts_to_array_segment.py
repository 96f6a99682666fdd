from unsharp_support import Span


def total(part: Span[int]) -> int:
    return len(part)


data = [1, 2, 3, 4]
print(total(Span(data, 0)))

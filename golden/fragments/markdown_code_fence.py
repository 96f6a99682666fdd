from unsharp_support import int32


def has_valid_check_digit(number: str) -> bool:
    total = 0
    doubled = False
    i = len(number) - 1
    while i >= 0:
        digit = ord(number[i]) - ord("0")
        if doubled and (digit := digit * 2) > 9:
            digit -= 9
        total += digit
        i -= 1
        doubled = not doubled
    total = int32(total)
    return total % 10 == 0

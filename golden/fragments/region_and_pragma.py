from unsharp_support import rem


class Checksum:
    _MODULUS = 97

    @staticmethod
    def of_digits(digits: str) -> int:
        remainder = 0
        for digit in digits:
            remainder = rem(remainder * 10 + (ord(digit) - ord("0")), Checksum._MODULUS)
        return remainder

    @staticmethod
    def heading() -> str:
        return "first\n#region is only text here\nlast"

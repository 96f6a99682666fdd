from decimal import ROUND_HALF_UP

from unsharp_support import Decimal96, round_decimal


def to_title(text: str) -> str:
    return " ".join(word[0].upper() + word[1:] for word in text.split(" "))


def fit(text: str, width: int) -> str:
    """Pads or cuts the text so that it is exactly `width` wide."""
    return f"{text[: width - 1]}~" if len(text) > width else text.ljust(width)


def counted(noun: str, count: int) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def to_sentence(parts: list[str]) -> str:
    match parts:
        case []:
            return ""
        case [only]:
            return only
        case [*rest, last]:
            return f"{', '.join(rest)} and {last}"


def to_cents(amount: Decimal96) -> Decimal96:
    return round_decimal(amount, 2, ROUND_HALF_UP)


def to_money(amount: Decimal96) -> str:
    return f"{amount:z,.2f} EUR"

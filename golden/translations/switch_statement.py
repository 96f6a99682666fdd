from unsharp_support import int32


def price(size: str) -> int:
    cents = 0
    match size:
        case "small" | "s":
            cents = int32(cents + 25)
        case "large":
            cents += 50
            cents = int32(cents + 25)
        case _:
            raise ValueError("Unknown size")
    return cents


print(price("large"))

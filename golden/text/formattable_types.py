from typing import Any

from unsharp_support import format_composite, format_double, format_value


class Temperature:
    def __init__(self, celsius: float) -> None:
        self._celsius = celsius

    def to_string(self, format_: str | None, provider: Any) -> str:
        if format_ == "K":
            return f"{self._celsius + 273:.0f} K"
        return f"{format_double(self._celsius)} C"

    def __str__(self) -> str:
        return "a temperature"


warm = Temperature(20.0)
held = warm
template = "{0:K}"

# A hole asks IFormattable, even without a format. Concatenation calls the plain ToString.
print(f"{warm.to_string(None, None)} {warm.to_string('K', None)} {warm}")
print(f"{format_value(held)} {format_value(held, 'K')} {held}")
print(format_composite(template, warm))

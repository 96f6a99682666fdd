from unsharp_support import (
    dynamic_add,
    dynamic_div,
    dynamic_rem,
    format_double,
    to_text,
)

whole, real, text = -7, 2.0, "n"
print(to_text(dynamic_div(whole, 2)))
print(to_text(dynamic_div(whole, real)))
print(to_text(dynamic_rem(whole, 4)))
print(to_text(dynamic_rem(whole, real)))
print(to_text(dynamic_add(dynamic_add(text, whole), real)))
print(whole * whole > 40)
widened = float(whole)
print(format_double(widened / 2))

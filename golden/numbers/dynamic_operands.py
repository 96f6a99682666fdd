from unsharp_support import (
    dynamic_add,
    dynamic_div,
    dynamic_rem,
    format_double,
    to_text,
)

whole, real, text = -7, 2.0, "n"
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(to_text(dynamic_div(whole, 2)))
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(to_text(dynamic_div(whole, real)))
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(to_text(dynamic_rem(whole, 4)))
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(to_text(dynamic_rem(whole, real)))
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(to_text(dynamic_add(dynamic_add(text, whole), real)))
# TODO: dynamic arithmetic may behave differently in Python: integers do not wrap around
print(whole * whole > 40)
widened = float(whole)
print(format_double(widened / 2))

"""Python templates: `py("{text}.find({value})", text=..., value=...)` gives a core expression.

A template is an expression, or statements; if the last is an expression, that is its value.

- `{name}` stands for a value. However the template repeats, reorders or omits them, the values
  are evaluated once each, in the order in which they are given.
- `{name}(x)` inlines a lambda where that is safe, and names `x` after its parameter.
- A `{name}` that is assigned, by `=` or `:=`, is a place and is not evaluated beforehand.
- `*{name}` spreads a literal list into separate items.
- A name that the template assigns or loops over is a new variable. Any other name is resolved by
  `core.imports`.
"""

from unsharp.core.templates.instantiate import instantiate, py

__all__ = ["instantiate", "py"]

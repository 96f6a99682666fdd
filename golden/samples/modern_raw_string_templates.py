from dataclasses import dataclass

from unsharp_support import format_number


@dataclass(frozen=True)
class Recipe:
    title: str
    serves: int
    vegan: bool
    ingredients: list[tuple[str, float]]


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace('"', "&quot;")


recipe = Recipe(
    'Flatbread "express"', 4, True, [("flour", 300.0), ("water", 180.5), ("salt", 6.0)]
)

json = (
    '{\n  "title": "'
    + recipe.title.replace('"', r"\"")
    + f'",\n  "serves": {recipe.serves},\n  "vegan": {str(recipe.vegan).lower()},\n  "ingredients": ['
    + ", ".join(f'"{name}"' for name, _ in recipe.ingredients)
    + "]\n}"
)
print(json)

rows = "".join(
    f"  <li class=\"item\">{name}: {format_number(grams / recipe.serves, '0.#')} g "
    "each</li>\n"
    for name, grams in recipe.ingredients
)

print(f"<h1>{escape(recipe.title)}</h1>\n<ul>\n{rows.rstrip()}\n</ul>")

HELP = (
    'Usage: recipes [--scale N] "name"\n'
    r"    Patterns such as \d+ and {braces} need no escaping."
)
print(HELP)
print(
    "The help has " + str(len(HELP.split("\n"))) + f" lines and {len(HELP)} characters."
)

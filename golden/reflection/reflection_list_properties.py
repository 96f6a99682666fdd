from dataclasses import dataclass

from unsharp_support import PropertyInfo, TypeDescription, describe, describes, to_text


@dataclass(eq=False, kw_only=True)
class Lamp:
    watts: int
    shade: str = ""

    def __str__(self) -> str:
        return "Lamp"


@describes(Lamp)
def describe_lamp() -> TypeDescription:
    return TypeDescription(
        "Lamp",
        Lamp,
        [PropertyInfo("Watts", int, "watts"), PropertyInfo("Shade", str, "shade")],
    )


lamp = Lamp(watts=40, shade="green")
for prop in describe(type(lamp)).find_all(PropertyInfo):
    print(f"{prop.name}={to_text(prop.get(lamp))}")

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
        [
            PropertyInfo(
                "Watts",
                int,
                lambda target: proved(proved(target, "not null", 4).watts, "40 40", 4),
            ),
            PropertyInfo(
                "Shade",
                str,
                lambda target: proved(
                    proved(target, "not null", 4).shade, "not null", 4
                ),
            ),
        ],
    )


lamp = Lamp(watts=40, shade="green")
for prop in describe(type(proved(lamp, "not null", 2))).find_all(PropertyInfo):
    print(
        f"{proved(prop.name, 'not null', 3)}={to_text(prop.get(proved(lamp, 'not null', 3)))}"
    )

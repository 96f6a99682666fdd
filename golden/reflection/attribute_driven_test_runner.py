from unsharp_support import (
    MethodInfo,
    NamedType,
    ParameterInfo,
    TypeDescription,
    describe,
    describes,
    int32,
)


class RowAttribute:
    def __init__(self, values: list[object]) -> None:
        self._values = values

    @property
    def values(self) -> list[object]:
        return self._values


class Checks:
    def doubles(self, given: int, wanted: int) -> None:
        print(int32(given * 2) == wanted)


@describes(Checks)
def describe_checks() -> TypeDescription:
    return TypeDescription(
        "Checks",
        Checks,
        [
            MethodInfo(
                "Doubles",
                NamedType("System.Void", object),
                [ParameterInfo("given", int), ParameterInfo("wanted", int)],
                lambda target, given, wanted: target.doubles(given, wanted),
                attributes=[RowAttribute([2, 4])],
            )
        ],
    )


for method in describe(Checks).find_all(MethodInfo):
    for row in method.attributes_of(RowAttribute):
        method.call(Checks(), row.values)

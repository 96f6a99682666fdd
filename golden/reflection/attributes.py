# The attributes of types, members, parameters and the assembly.

from enum import IntFlag

from unsharp_support import PropertyInfo, TypeDescription, describes, flags_text


class Size(IntFlag):
    SMALL = 1
    LARGE = 2

    def __str__(self) -> str:
        return flags_text(self).title()


class TagAttribute:
    def __init__(self, text: str) -> None:
        self._text = text
        self.weight = 0

    @property
    def text(self) -> str:
        return self._text

    def __str__(self) -> str:
        return "TagAttribute"


class Order:
    def __init__(self) -> None:
        self.code: str | None = None
        self.count = 0

    def delay(self, days: int) -> None:
        pass


class RushOrder(Order):
    pass


@describes(Size)
def describe_size() -> TypeDescription:
    # TODO: a fault in unsharp left 'DescribeSize' untranslated (IndexError in unsharp.library.areas.reflection.building, line 30: list index out of range)
    # Size
    raise NotImplementedError("DescribeSize")


@describes(TagAttribute)
def describe_tag_attribute() -> TypeDescription:
    return TypeDescription(
        "TagAttribute",
        TagAttribute,
        [PropertyInfo("Text", str, accessors="get"), PropertyInfo("Weight", int)],
        base=object,
    )


@describes(Order)
def describe_order() -> TypeDescription:
    # TODO: a fault in unsharp left 'DescribeOrder' untranslated (IndexError in unsharp.library.areas.reflection.building, line 30: list index out of range)
    # Order
    raise NotImplementedError("DescribeOrder")


@describes(RushOrder)
def describe_rush_order() -> TypeDescription:
    # TODO: a fault in unsharp left 'DescribeRushOrder' untranslated (IndexError in unsharp.library.areas.reflection.building, line 30: list index out of range)
    # RushOrder
    raise NotImplementedError("DescribeRushOrder")


# TODO: a fault in unsharp left 'Main' untranslated (IndexError in unsharp.library.areas.reflection.building, line 30: list index out of range)
# foreach (Size size in Enum.GetValues<Size>()) Console.WriteLine(Label(size));
raise NotImplementedError("Main")

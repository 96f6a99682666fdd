# The attributes of types, members, parameters and the assembly.

from enum import Enum, IntFlag

from unsharp_support import (
    AssemblyCompanyAttribute,
    AssemblyCopyrightAttribute,
    AssemblyDescriptionAttribute,
    AssemblyInformationalVersionAttribute,
    AssemblyProductAttribute,
    AssemblyTitleAttribute,
    CategoryAttribute,
    ColumnAttribute,
    DataMemberAttribute,
    DefaultValueAttribute,
    DescriptionAttribute,
    DisplayAttribute,
    DisplayNameAttribute,
    EnumMemberAttribute,
    FieldInfo,
    FlagsAttribute,
    IgnoreDataMemberAttribute,
    KeyAttribute,
    MaxLengthAttribute,
    MemberInfo,
    MethodInfo,
    NamedType,
    ObsoleteAttribute,
    ParameterInfo,
    PropertyInfo,
    RangeAttribute,
    RequiredAttribute,
    StringLengthAttribute,
    TableAttribute,
    TypeDescription,
    Version,
    checked_cast,
    describe,
    describes,
    enum_values,
    flags_text,
    format_value,
)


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


def label(value: Enum) -> str:
    if (
        description_attribute := describe(type(value))
        .find(FieldInfo, str(value))
        .attribute(DescriptionAttribute)
    ) is not None:
        return description_attribute.description
    return str(value)


@describes(Size)
def describe_size() -> TypeDescription:
    return TypeDescription(
        "Size",
        Size,
        [
            FieldInfo("value__", int, modifiers="public special"),
            FieldInfo(
                "Small",
                Size,
                attributes=[DescriptionAttribute(description="For one")],
                modifiers="public static const",
            ),
            FieldInfo(
                "Large",
                Size,
                attributes=[EnumMemberAttribute(value="xl")],
                modifiers="public static const",
            ),
        ],
        base=NamedType("System.Enum", Enum),
        attributes=[FlagsAttribute()],
    )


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
    value = [
        PropertyInfo(
            "Code",
            str,
            attributes=[
                KeyAttribute(),
                RequiredAttribute(),
                StringLengthAttribute(maximum_length=8, minimum_length=2),
                MaxLengthAttribute(length=9),
                ColumnAttribute(name="code"),
                DisplayAttribute(name="Number", description="On the bill"),
            ],
        ),
        PropertyInfo(
            "Count",
            int,
            attributes=[
                RangeAttribute(minimum=1, maximum=10),
                DefaultValueAttribute(value=1),
                DisplayNameAttribute(display_name="How many"),
                CategoryAttribute(category="Amounts"),
                DataMemberAttribute(name="n"),
                ObsoleteAttribute(message="Use lines"),
            ],
        ),
        MethodInfo(
            "Delay",
            NamedType("System.Void", object),
            [ParameterInfo("days", int, attributes=[TagAttribute("days")])],
        ),
    ]
    tag_attribute = TagAttribute("order")
    tag_attribute.weight = 2
    return TypeDescription(
        "Order", Order, value, attributes=[tag_attribute, TableAttribute(name="orders")]
    )


@describes(RushOrder)
def describe_rush_order() -> TypeDescription:
    value = [TagAttribute("rush")]
    tag_attribute = TagAttribute("order")
    tag_attribute.weight = 2
    return TypeDescription(
        "RushOrder",
        RushOrder,
        [],
        base=Order,
        attributes=value,
        inherited=[tag_attribute, TableAttribute(name="orders")],
    )


for size in enum_values(Size):
    print(label(size))
print(
    f"{bool(describe(Size).attributes_of(FlagsAttribute, inherit=False))} "
    f"{describe(Size).find(FieldInfo, 'Large').attribute(EnumMemberAttribute).value or ''}"
)

order, tag = RushOrder, TagAttribute
print(
    " ".join(
        f"{t.text or ''}{t.weight}" for t in describe(order).attributes_of(TagAttribute)
    )
)
print(
    f"{sum(1 for _ in describe(order).attributes_of(TagAttribute, inherit=False))} "
    f"{describe(order).attribute(TableAttribute).name} "
    f"{len(describe(order).attributes_of(tag))} "
    f"{sum(1 for item in describe(order).attributes_of(inherit=False) if isinstance(item, TagAttribute))}"
)

code = describe(Order).find(PropertyInfo, "Code")
count = describe(Order).find(PropertyInfo, "Count")
print(
    f"{bool(code.attributes_of(KeyAttribute))} "
    f"{bool(code.attributes_of(RequiredAttribute, inherit=False))} "
    f"{bool(code.attributes_of(IgnoreDataMemberAttribute))} "
    f"{bool(code.attributes_of(tag))}"
)
length = code.attribute(StringLengthAttribute)
display = checked_cast(code.attribute(DisplayAttribute), DisplayAttribute)
print(
    f"{length.minimum_length} {length.maximum_length} "
    f"{code.attribute(MaxLengthAttribute).length} {display.name or ''} "
    f"{display.description or ''} {code.attribute(ColumnAttribute).name or ''}"
)
for found in count.attributes_of():
    match found:
        case RangeAttribute():
            value = f"{format_value(found.minimum)} to {format_value(found.maximum)}"
        case DefaultValueAttribute():
            value = f"from {format_value(found.value)}"
        case DisplayNameAttribute():
            value = found.display_name
        case CategoryAttribute():
            value = found.category
        case DataMemberAttribute():
            value = found.name
        case ObsoleteAttribute():
            value = f"{found.message or ''} {found.is_error}"
        case _:
            value = "other"
    print(value or "")
print(
    f"{format_value(code.attribute(tag))} {len(count.attributes_of())} "
    f"{len(count.attributes_of())} {len(describe(order).attributes_of(tag))} "
    f"{len(describe(order).attributes_of(tag, inherit=False))}"
)
print(
    f"{format_value(code.attribute(tag))} {format_value(code.attribute(tag))} "
    f"{sum(1 for _ in describe(order).attributes_of(tag))} "
    f"{sum(1 for _ in count.attributes_of())}"
)
print(
    f"{sum(1 for _ in describe(order).attributes_of(tag, inherit=False))} "
    f"{bool(describe(order).attributes_of(tag, inherit=False))}"
)

days = list(describe(Order).find(MethodInfo, "Delay").parameters)[0]
print(
    f"{days.attribute(TagAttribute).text or ''} "
    f"{sum(1 for _ in days.attributes_of(TagAttribute))} "
    f"{len(days.attributes_of(inherit=False))} "
    f"{len(days.attributes_of(tag, inherit=False))} "
    f"{bool(days.attributes_of(tag, inherit=False))}"
)
print(
    f"{format_value(days.attribute(tag))} {sum(1 for _ in days.attributes_of())} "
    f"{sum(1 for _ in days.attributes_of(tag))} {bool(days.attributes_of(tag))}"
)
print(
    f"{format_value(days.attribute(tag))} {len(days.attributes_of())} "
    f"{len(days.attributes_of(tag))} {bool(days.attributes_of(tag))}"
)

own = "attributes"
print(
    f"{Version(2, 1, 0, 0)} "
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyTitleAttribute).title} "
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyDescriptionAttribute).description} "
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyCompanyAttribute).company}"
)
print(
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyProductAttribute).product} "
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyCopyrightAttribute).copyright} "
    f"{MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(AssemblyInformationalVersionAttribute).informational_version}"
)
print(
    f"{sum(1 for _ in MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(TagAttribute))} "
    f"{bool(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(inherit=False))} "
    f"{len(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag, inherit=False))} "
    f"{bool(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag, inherit=False))} "
    f"{format_value(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(tag))} "
    f"{any(True for _ in MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of())}"
)
print(
    f"{sum(1 for _ in MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag))} "
    f"{bool(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag))} "
    f"{format_value(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attribute(tag))} "
    f"{bool(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of())} "
    f"{len(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag))} "
    f"{bool(MemberInfo('', attributes=[AssemblyTitleAttribute(title='Shop'), AssemblyDescriptionAttribute(description='Sells'), AssemblyCompanyAttribute(company='Acme'), AssemblyProductAttribute(product='Till'), AssemblyCopyrightAttribute(copyright='none'), AssemblyInformationalVersionAttribute(informational_version='2.1-beta'), TagAttribute('whole')]).attributes_of(tag))}"
)

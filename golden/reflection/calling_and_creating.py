# Methods and constructors are found and called.

from collections.abc import Callable

from unsharp_support import (
    ArgumentError,
    BindingFlags,
    ConstructorInfo,
    FieldInfo,
    MemberInfo,
    MemberTypes,
    MethodInfo,
    NamedType,
    ParameterInfo,
    PropertyInfo,
    TargetInvocationError,
    TypeDescription,
    create_instance,
    describe,
    describes,
    error_class,
    error_message,
    full_type_name,
    int32,
    parse_int32,
    to_text,
    type_name,
    zeroed_instance,
)


class Till:
    __qualname__ = "Shop.Till"

    def __init__(self, place: str = "main") -> None:
        self.total = 1

    def add(self, price: int, count: int = 1) -> int:
        if price < 0:
            raise ArgumentError("negative")
        total = int32(self.total + price * count)
        self.total = total
        return total

    def add_string(self, price: str) -> None:
        self.add(parse_int32(price))

    def _empty(self) -> None:
        name = MethodInfo("Empty", NamedType("System.Void", object), owner=Till).name
        self.total = 0
        print(f"{name} {0}")

    def __str__(self) -> str:
        return f"till with {self.total}"


def attempt(work: Callable[[], object]) -> None:
    try:
        work()
    except TargetInvocationError as error:
        print(f"inside: {error_message(error.__cause__)}")
    except Exception as error:
        print(f"{type_name(error_class(error))}: {error_message(error)}")


@describes(Till)
def describe_till() -> TypeDescription:
    return TypeDescription(
        "Till",
        Till,
        [
            ConstructorInfo([ParameterInfo("place", str)], lambda place: Till(place)),
            ConstructorInfo([], lambda: Till()),
            PropertyInfo("Total", int, "total", accessors="get; private set"),
            FieldInfo("<Total>k__BackingField", int, "total", modifiers="private"),
            MethodInfo(
                "Add",
                int,
                [
                    ParameterInfo("price", int),
                    ParameterInfo("count", int, modifiers="optional", default=1),
                ],
                lambda target, price, count: target.add(price, count),
            ),
            MethodInfo(
                "Add",
                NamedType("System.Void", object),
                [ParameterInfo("price", str)],
                lambda target, price: target.add_string(price),
            ),
            MethodInfo(
                "Empty",
                NamedType("System.Void", object),
                [],
                lambda target: target._empty(),
                modifiers="private",
            ),
            MethodInfo("ToString", str, [], str, modifiers="public override"),
        ],
        modifiers="unexported class",
        zeroed=[("total", 0)],
    )


kind = Till
till = create_instance(kind, ["north"])
for method in describe(kind).find_all(MethodInfo):
    print(
        f"{method} {type_name(method.kind)} {method.has('static')} "
        f"{method.has('virtual', 'abstract', 'override')} {method.has('abstract')} "
        f"{method.has('sealed')} {method.has('special')}",
        end="",
    )
    print(
        f" {method.has('public')} "
        f"{method.has('private') and not method.has('protected')} "
        f"{method.has('protected') and not method.has('internal', 'private')} "
        f"{method.has('internal') and not method.has('protected')} "
        f"{method.has('protected') and method.has('internal')} "
        f"{method.has('protected') and method.has('private')}"
    )
add = describe(kind).find(MethodInfo, "Add", kinds=[int, int])
for each in list(add.parameters):
    print(
        f"{each.position} {each.name} {full_type_name(each.kind)} {each.has('out')} {each.has('optional')} "
        + to_text(each.default if each.has("optional") else "none", {MethodInfo: str})
    )
print(to_text(add.call(till, [4, 3]), {MethodInfo: str}))
HIDDEN = BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.DECLARED_ONLY
describe(kind).find(MethodInfo, "Empty", flags=HIDDEN).call(till)
print(
    to_text(describe(kind).find(MethodInfo, "ToString").call(till), {MethodInfo: str})
    + f" {len(describe(kind).find_all(MethodInfo, HIDDEN))} {describe(kind).find(MethodInfo, 'Empty', flags=HIDDEN, kinds=[]) is not None}"
)

make = describe(kind).find(ConstructorInfo, ".ctor", kinds=[])
print(
    to_text(make.call(None, None), {MethodInfo: str})
    + f" {make is not None} {describe(kind).find(ConstructorInfo, '.ctor', flags=HIDDEN, kinds=[]) is None} {len(describe(kind).named(ConstructorInfo, '.ctor'))} {len(describe(kind).find_all(ConstructorInfo, HIDDEN))}"
)
print(
    f"{Till()} "
    + to_text(create_instance(kind), {MethodInfo: str})
    + " "
    + to_text(create_instance(int), {MethodInfo: str})
)
for member in describe(kind).find_all(
    MemberInfo, BindingFlags.PUBLIC | BindingFlags.INSTANCE | BindingFlags.DECLARED_ONLY
):
    print(
        f"{describe(member).sort} {describe(member).name} "
        f"{isinstance(member, PropertyInfo)} {describe(member)}"
    )
first = describe(kind).named(MemberInfo, "Add")[0]
general = add
print(
    f"{len(describe(kind).find_all(MemberInfo))} "
    f"{len(describe(kind).named(MemberInfo, 'Empty', flags=HIDDEN))} {first is None} "
    f"{first is not None} {general is None} {general is not None} {add is None}"
)
print(
    " ".join(
        map(
            str,
            [
                MemberTypes.CONSTRUCTOR,
                MemberTypes.EVENT,
                MemberTypes.FIELD,
                MemberTypes.METHOD,
                MemberTypes.PROPERTY,
                MemberTypes.TYPE_INFO,
                MemberTypes.NESTED_TYPE,
            ],
        )
    )
)
print(
    (
        BindingFlags.DEFAULT
        | BindingFlags.INVOKE_METHOD
        | BindingFlags.CREATE_INSTANCE
        | BindingFlags.GET_FIELD
        | BindingFlags.SET_FIELD
        | BindingFlags.GET_PROPERTY
        | BindingFlags.SET_PROPERTY
    ).value
)
print(to_text(zeroed_instance(kind), {MethodInfo: str}))

attempt(lambda: add.call(till, [-1, 1]))
attempt(lambda: add.call(till, [1]))
attempt(lambda: add.call(None, [1, 1]))
attempt(lambda: describe(kind).find(MethodInfo, "Add"))
attempt(lambda: create_instance(kind, [1.5]))

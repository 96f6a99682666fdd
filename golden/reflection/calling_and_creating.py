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
        if proved(price, "-2147483648 2147483647", 59) < 0:
            raise ArgumentError("negative")
        total = int32(
            self.total
            + proved(price, "0 2147483647", 59)
            * proved(count, "-2147483648 2147483647", 59)
        )
        self.total = total
        return total

    def add_string(self, price: str) -> None:
        self.add(
            proved(
                parse_int32(proved(price, "not null", 60)), "-2147483648 2147483647", 60
            )
        )

    def _empty(self) -> None:
        text = proved(
            MethodInfo("Empty", NamedType("System.Void", object), owner=Till).name,
            "not null",
            61,
        )
        self.total = 0
        print(f"{text} {0}")

    def __str__(self) -> str:
        return f"till with {proved(self.total, '-2147483648 2147483647', 62)}"


def attempt(work: Callable[[], object]) -> None:
    try:
        work()
    except TargetInvocationError as error:
        print(f"inside: {proved(error_message(error.__cause__), 'not null', 45)}")
    except Exception as error:
        print(
            f"{proved(type_name(error_class(error)), 'not null', 49)}: "
            f"{proved(error_message(error), 'not null', 49)}"
        )


@describes(Till)
def describe_till() -> TypeDescription:
    return TypeDescription(
        "Till",
        Till,
        [
            ConstructorInfo(
                [ParameterInfo("place", str)],
                lambda place: Till(proved(place, "not null", 55)),
            ),
            ConstructorInfo([], lambda: Till()),
            PropertyInfo(
                "Total",
                int,
                lambda target: proved(
                    proved(target, "not null", 55).total, "-2147483648 2147483647", 55
                ),
                accessors="get; private set",
            ),
            FieldInfo(
                "<Total>k__BackingField",
                int,
                lambda target: proved(
                    proved(target, "not null", 55).total, "-2147483648 2147483647", 55
                ),
                modifiers="private",
            ),
            MethodInfo(
                "Add",
                int,
                [
                    ParameterInfo("price", int),
                    ParameterInfo("count", int, modifiers="optional", default=1),
                ],
                lambda target, price, count: proved(
                    proved(target, "not null", 55).add(
                        proved(price, "-2147483648 2147483647", 55),
                        proved(count, "-2147483648 2147483647", 55),
                    ),
                    "-2147483648 2147483647",
                    55,
                ),
            ),
            MethodInfo(
                "Add",
                NamedType("System.Void", object),
                [ParameterInfo("price", str)],
                lambda target, price: proved(target, "not null", 55).add_string(
                    proved(price, "not null", 55)
                ),
            ),
            MethodInfo(
                "Empty",
                NamedType("System.Void", object),
                [],
                lambda target: proved(target, "not null", 55)._empty(),
                modifiers="private",
            ),
            MethodInfo(
                "ToString",
                str,
                [],
                lambda target: proved(
                    str(proved(target, "not null", 55)), "not null", 55
                ),
                modifiers="public override",
            ),
        ],
        modifiers="unexported class",
        zeroed=[("total", 0)],
    )


kind = Till
till = create_instance(kind, ["north"])
for method in describe(kind).find_all(MethodInfo):
    print(
        f"{method} {proved(type_name(method.kind), 'not null', 8)} "
        f"{method.has('static')} {method.has('virtual', 'abstract', 'override')} "
        f"{method.has('abstract')} {method.has('sealed')} {method.has('special')}",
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
        f"{proved(each.position, '-2147483648 2147483647', 13)} {proved(each.name, 'not null', 13)} {full_type_name(each.kind)} {each.has('out')} {each.has('optional')} "
        + to_text(each.default if each.has("optional") else "none", {MethodInfo: str})
    )
print(to_text(add.call(till, [4, 3]), {MethodInfo: str}))
HIDDEN = BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.DECLARED_ONLY
describe(kind).find(MethodInfo, "Empty", flags=HIDDEN).call(till)
print(
    to_text(describe(kind).find(MethodInfo, "ToString").call(till), {MethodInfo: str})
    + f" {proved(len(describe(kind).find_all(MethodInfo, HIDDEN)), '0 2147483591', 17)} {describe(kind).find(MethodInfo, 'Empty', flags=HIDDEN, kinds=[]) is not None}"
)

make = describe(kind).find(ConstructorInfo, ".ctor", kinds=[])
print(
    to_text(make.call(None, None), {MethodInfo: str})
    + f" {make is not None} {describe(kind).find(ConstructorInfo, '.ctor', flags=HIDDEN, kinds=[]) is None} {proved(len(describe(kind).named(ConstructorInfo, '.ctor')), '0 2147483591', 20)} {proved(len(describe(kind).find_all(ConstructorInfo, HIDDEN)), '0 2147483591', 20)}"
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
        f"{describe(member).sort} {proved(describe(member).name, 'not null', 23)} "
        f"{isinstance(member, PropertyInfo)} "
        f"{proved(str(describe(member)), 'not null', 23)}"
    )
first = describe(kind).named(MemberInfo, "Add")[0]
general = add
print(
    f"{proved(len(describe(kind).find_all(MemberInfo)), '0 2147483591', 26)} "
    f"{proved(len(describe(kind).named(MemberInfo, 'Empty', flags=HIDDEN)), '0 2147483591', 26)} "
    f"{first is None} {first is not None} {general is None} {general is not None} "
    f"{add is None}"
)
print(
    proved(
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
        ),
        "not null",
        27,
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

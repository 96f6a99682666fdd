from tests.binding.programs import bind_valid
from unsharp.model import bound, types

SOURCE = """
[assembly: Unheard("of")]
class LimitAttribute(int most) : System.Attribute { public string Unit { get; set; } }
record Crate([property: Limit(Crate.Most + 1, Unit = "kg")] int Weight)
{
    const int Most = 9;
    [Row(1L, null), Row(of: 'c')] void Load([Limit(2)] int count) { }
}
"""


def member(name):
    return bind_valid(SOURCE).types[1].named(name)[0]


def test_a_declared_attribute_has_its_values_and_its_creation():
    (limit,) = member("Weight").attributes["Limit"]
    assert [each.constant for each in limit.arguments] == [10]
    assert limit.named["Unit"].constant == "kg"
    assert isinstance(limit.creation, bound.Initialized)
    assert limit.creation.type == limit.type


def test_an_undeclared_attribute_keeps_the_types_of_its_values():
    first, second = member("Load").attributes["Row"]
    assert [each.type for each in first.arguments] == [types.LONG, types.NULL]
    assert second.named["of"].type == types.CHAR
    assert first.creation is None


def test_parameters_and_assemblies_have_attributes():
    assert member("Load").parameters[0].attributes["Limit"][0].arguments[0].constant == 2
    assert bind_valid(SOURCE).attributes["Unheard"][0].arguments[0].constant == "of"

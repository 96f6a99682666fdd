"""The tests of xUnit, NUnit and MSTest: which methods they are, and which data they are given.

The frameworks are not part of the input, so their attributes go by name.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from unsharp.model import bound
from unsharp.model.symbols import Attribute, Member, Method, Parameter, TypeDefinition
from unsharp.model.types import Type, UnknownType, ancestry, user_definition

# The library type whose members stand for what an assertion does and C# cannot say.
CHECKS = "Unsharp.PortedAssertions"
# The name of the implied method that passes each row of data to its test.
CASES = ".cases"


class Framework(Enum):
    XUNIT = auto()
    NUNIT = auto()
    MSTEST = auto()


MARKS = {
    **dict.fromkeys(("Fact", "Theory", "SkippableFact", "SkippableTheory"), Framework.XUNIT),
    **dict.fromkeys(("Test", "TestCase", "TestCaseSource"), Framework.NUNIT),
    **dict.fromkeys(("TestMethod", "DataTestMethod"), Framework.MSTEST),
}


@dataclass
class Row:
    """`[InlineData(1, 2)]`: a value for each parameter, and last the expected result, if any."""

    values: list[bound.Expr]
    attribute: Attribute
    type_arguments: tuple[Type, ...] = ()


@dataclass
class Cases:
    """Some parameters, and their values: the rows and then those of the sources."""

    parameters: list[Parameter]
    rows: list[Row] = field(default_factory=list)
    sources: list[bound.Expr] = field(default_factory=list)


def framework_name(attribute: Attribute) -> str:
    """Its name, or that of its base if the input derives it from an undeclared attribute."""
    definition = user_definition(attribute.type)
    if definition is None:
        return attribute.name
    bases = (ancestor.definition.base for ancestor in ancestry(definition))
    unknown = next((base for base in bases if isinstance(base, UnknownType)), None)
    return unknown.name.removesuffix("Attribute") if unknown else ""


def framework_of(member: Member) -> Framework | None:
    """That of a test. The override of a test is one too."""
    for attributes in member.attributes.values():
        if found := MARKS.get(framework_name(attributes[0])) or _of_add_on(member, attributes[0]):
            return found if isinstance(member, Method) else None
    return framework_of(member.overrides) if member.overrides else None


def _of_add_on(member: Member, attribute: Attribute) -> Framework | None:
    """`[WpfFact]`, or FsCheck's `[Property]`. A test is better run and failed than not found."""
    name = framework_name(attribute)
    is_mark = name.endswith(("Fact", "Theory")) or (name == "Property" and not attribute.arguments)
    return Framework.XUNIT if is_mark and member.assembly.is_test else None


def is_test(member: Member) -> bool:
    return framework_of(member) is not None


def tests_of(definition: TypeDefinition) -> list[Member]:
    """Inherited ones too."""
    classes = (ancestor.definition for ancestor in ancestry(definition))
    return [m for class_ in classes if not class_.is_library for m in class_.members if is_test(m)]

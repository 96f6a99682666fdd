"""Every type and member of the library tables exists in .NET. This needs `dotnet` on PATH."""

from pathlib import Path

import pytest

from unsharp.binding.library_symbols import library_of
from unsharp.cli.dotnet import find_sdk
from unsharp.cli.processes import Trial
from unsharp.flow.values.nullness import admits_null
from unsharp.library import catalog
from unsharp.model import types
from unsharp.model.symbols import Member, Method, Property

LISTER = Path(__file__).with_name("ListMembers.cs")
# .NET allows these to be null, but not for any value that has a translation.
NEVER_NULL_HERE = ("ToString", "FullName", "DirectoryName", "DefaultThreadCurrentCulture")


def name_of(type_: types.Type) -> str:
    match type_:
        case types.NamedType(definition):
            return definition.name
        case types.ArrayType(element):
            return f"{name_of(element)}[]"
        case types.NullableType():
            return "Nullable"
        case types.TupleType():
            return "ValueTuple"
    return "Void" if type_ == types.VOID else "T"


def owner_of(member: Member) -> str:
    assert member.owner is not None
    return f"{member.owner.full_name} {len(member.owner.type_parameters)}"


def shape_of(member: Member) -> str:
    """As ListMembers.cs prints it."""
    listed = ""
    if isinstance(member, Method) or (isinstance(member, Property) and member.parameters):
        listed = f"({','.join(name_of(parameter.type) for parameter in member.parameters)})"
    head = "static " * member.is_static + member.name
    return f"{owner_of(member)} {head}{listed} {name_of(member.type)}"


@pytest.fixture(scope="module")
def members():
    return [member for member in library_of(catalog()).all_members() if member.entry]


@pytest.fixture(scope="module")
def real(members, tmp_path_factory):
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK")
    owners = "".join(f"{owner}\n" for owner in dict.fromkeys(map(owner_of, members)))
    sources = {LISTER.name: LISTER.read_text("utf-8")}
    lister = sdk.compile(sources, tmp_path_factory.mktemp("lister"))
    return set(sdk.run(lister, Trial(stdin=owners.encode())).stdout.splitlines())


def listing(members):
    return "\n".join(f"{owner_of(member)}: {member.entry.signature}" for member in members)


def test_every_signature_exists_in_dotnet(members, real):
    missing = [member for member in members if shape_of(member) not in real]
    assert not missing, listing(missing)


def test_every_result_that_may_be_null_is_marked(members, real):
    """A result without `?` is trusted, so its null tests are dropped."""
    nullable = [m for m in members if f"{shape_of(m)}?" in real and m.name not in NEVER_NULL_HERE]
    assert nullable
    # A result of type `object` is followed from the call's operands instead.
    unmarked = [m for m in nullable if not admits_null(m.type) and m.type != types.OBJECT]
    assert not unmarked, listing(unmarked)

"""Every type and member of the library tables exists in .NET. This needs `dotnet` on PATH."""

from pathlib import Path

import pytest

from unsharp.binding.library_symbols import library_of
from unsharp.cli.dotnet import find_sdk
from unsharp.cli.processes import Trial
from unsharp.library import catalog
from unsharp.model import types
from unsharp.model.symbols import Member, Method, Property

LISTER = Path(__file__).with_name("ListMembers.cs")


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


def test_every_signature_exists_in_dotnet(tmp_path: Path) -> None:
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK")
    members = [member for member in library_of(catalog()).all_members() if member.entry]
    owners = "".join(f"{owner}\n" for owner in dict.fromkeys(map(owner_of, members)))
    lister = sdk.compile({LISTER.name: LISTER.read_text("utf-8")}, tmp_path)
    real = set(sdk.run(lister, Trial(stdin=owners.encode())).stdout.splitlines())
    missing = [
        f"{owner_of(m)}: {m.entry.signature}"
        for m in members
        if m.entry and shape_of(m) not in real
    ]
    assert not missing, "\n".join(missing)

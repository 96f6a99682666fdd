from unsharp import dotnet
from unsharp.binding.library_members import is_same_member
from unsharp.binding.library_symbols import library_of
from unsharp.binding.rules import conversions, overloads
from unsharp.binding.signatures import read_member
from unsharp.library import catalog
from unsharp.model import types
from unsharp.model.symbols import Event, Member, Method, Property
from unsharp.model.types import admits_null

# .NET allows these to be null, but not for any value that has a translation.
NEVER_NULL_HERE = ("ToString", "FullName", "DirectoryName", "DefaultThreadCurrentCulture")
NEVER_NULL_HERE += ("GetCurrentMethod",)


def overload_key(member: Member) -> tuple[object, ...]:
    parameters = member.parameters if isinstance(member, Method | Property) else []
    shape = repr([(parameter.type, parameter.ref_kind) for parameter in parameters])
    result = member.type if member.name in ("op_Implicit", "op_Explicit") else None
    arity = len(member.type_parameters) if isinstance(member, Method) else 0
    return member.owner, member.name, arity, shape, result


def test_every_signature_is_read_and_names_declared_types():
    library = library_of(catalog())
    read = {id(member.entry) for member in library.all_members()}
    assert library.problems == []
    assert [e.signature for table in catalog() for e in table.entries if id(e) not in read] == []


def declared_by_dotnet(member):
    """A table may repeat a member of a base type, to give it another translation."""
    for base in types.ancestry(member.owner):
        for other in base.definition.all_named(member.name):
            real = other if other.is_untranslated else other.declared
            if real and (other is member or (other is not member and fits(member, real))):
                return real
    return None


def fits(member, real):
    if member.name == ".ctor":
        return False
    return is_same_member(member, real) or not getattr(member, "parameters", None)


def members_of_dotnet():
    members = library_of(catalog()).all_members()
    return [member for member in members if member.entry and not member.owner.is_from_package]


def listing(members):
    return "\n".join(f"{member.owner.full_name}: {member.entry.signature}" for member in members)


def test_every_signature_exists_in_dotnet():
    missing = [member for member in members_of_dotnet() if not declared_by_dotnet(member)]
    assert not missing, listing(missing)


def test_every_table_of_a_system_type_is_of_a_real_one():
    packages = [t for t in library_of(catalog()).tabled_types() if t.is_from_package]
    assert [t.full_name for t in packages if t.namespace in dotnet.namespaces()] == []


def test_every_result_that_may_be_null_is_marked():
    """A result without `?` is trusted, so its null tests are dropped."""
    checked = [m for m in members_of_dotnet() if m.declared and m.name not in NEVER_NULL_HERE]
    nullable = [m for m in checked if getattr(m.declared.type, "annotated", False)]
    nullable = [m for m in nullable if "NotNullIfNotNull" not in m.declared.attributes]
    nullable = [m for m in nullable if not (m.name == "Name" and "Parameter" in m.owner.name)]
    nullable = [m for m in nullable if not isinstance(m, Event)]
    assert nullable
    # A result of type `object` is followed from the call's operands instead.
    unmarked = [m for m in nullable if not admits_null(m.type) and m.type != types.OBJECT]
    assert not unmarked, listing(unmarked)


def test_every_declaration_of_the_core_namespaces_is_read():
    library = library_of(catalog())
    for namespace in ("System", "System.Collections.Generic", "System.IO", "System.Linq"):
        for key in dotnet.types_in(namespace):
            definition = library.definition(*key)
            assert all(map(definition.all_named, library.member_names(definition)))
    assert library.problems == []


def test_no_member_is_declared_twice():
    seen = set()
    for member in library_of(catalog()).all_members():
        assert overload_key(member) not in seen, member.entry
        seen.add(overload_key(member))


def test_a_signature_keeps_its_modifiers_defaults_and_constraints():
    read = read_member("static T Pick<T>(this T[] items, int at = -1) where T : struct")
    assert (read.kind, read.name, read.modifiers) == ("method", "Pick", {"static"})
    assert [(p.modifiers, p.name, p.default) for p in read.parameters] == [
        (["this"], "items", None),
        ([], "at", "-1"),
    ]
    assert [(name, text.name) for name, text in read.constraints] == [("T", "struct")]


def test_every_result_can_be_assigned_to_the_type_that_dotnet_declares():
    def is_assignable(member):
        own = overloads.type_parameters_of(member.declared), overloads.type_parameters_of(member)
        declared = types.substitute(member.declared.type, dict(zip(*own, strict=True)))
        return conversions.exists(member.type, declared)

    narrower = [m for m in members_of_dotnet() if m.declared and not is_assignable(m)]
    assert not narrower, listing(narrower)

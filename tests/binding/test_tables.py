from unsharp.binding.library_symbols import library_of
from unsharp.binding.signatures import read_member
from unsharp.library import catalog
from unsharp.model.symbols import Member, Method, Property


def overload_key(member: Member) -> tuple[object, ...]:
    parameters = member.parameters if isinstance(member, Method | Property) else []
    shape = repr([(parameter.type, parameter.ref_kind) for parameter in parameters])
    result = member.type if member.name in ("op_Implicit", "op_Explicit") else None
    arity = len(member.type_parameters) if isinstance(member, Method) else 0
    return member.owner, member.name, arity, shape, result


def test_every_signature_is_read_and_names_declared_types():
    library = library_of(catalog())
    entries = [member.entry for member in library.all_members() if member.entry]
    assert library.problems == []
    assert len(entries) == sum(len(table.entries) for table in catalog())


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

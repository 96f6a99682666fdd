"""Records, structs and anonymous types as dataclasses."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import (
    Hierarchy,
    lineage,
    mentioned_definitions,
    owner_of,
    type_parts,
)
from unsharp.flow.members.member_uses import (
    Stored,
    all_fields,
    copy_constructor,
    has_storage,
    stored_members,
)
from unsharp.flow.reification.observations import Observations
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.declarations import field_values, freezing, methods
from unsharp.lowering.plans import constructor_plan, docstrings, generated, layout
from unsharp.lowering.plans.constructor_plan import Constructors
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.slots import Slots
from unsharp.lowering.values import copies, defaults, equality, generics, hints, keywords, shapes
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Parameter, TypeDefinition, TypeKind
from unsharp.model.types import Type
from unsharp.tree import clone

_HASHABLE_VALUES = ("System.TimeSpan", "System.DateTime", "System.DateOnly", "System.TimeOnly")


def is_dataclass(ctx: Context, definition: TypeDefinition) -> bool:
    if "abstract" in definition.modifiers and not _state(ctx, definition):
        return False
    if definition.is_record or shapes.shape_of(ctx, definition):
        return True
    is_compared = definition in ctx.fact(Observations).compared
    return shapes.is_data(definition) and is_compared and not _has_own(ctx, definition, "__eq__")


def _has_own(ctx: Context, definition: TypeDefinition, dunder: str) -> bool:
    name = {"__eq__": "Equals", "__hash__": "GetHashCode"}[dunder]
    found = [member for member in definition.named(name) if not member.is_implicit]
    is_typed = dunder == "__eq__" and typed_equals(ctx, definition) is not None
    return is_typed or any(ctx.plan(Names).of(member) == dunder for member in found)


def typed_equals(ctx: Context, definition: TypeDefinition) -> Method | None:
    """The `Equals` that takes the type itself, if .NET's collections call it."""
    for method in definition.named("Equals"):
        if isinstance(method, Method) and not method.is_implicit and not method.is_static:
            is_own = [types.user_definition(p.type) for p in method.parameters] == [definition]
            if is_own and (definition.is_record or ctx.fact(Slots).library_members(method)):
                return method
    return None


def _state(ctx: Context, definition: TypeDefinition) -> dict[str, Type]:
    """Every attribute of an instance, with its type."""
    state: dict[str, Type] = {}
    for class_ in reversed(lineage(definition)):
        captured = constructor_plan.captured_parameters(ctx, class_)
        state |= {name: parameter.type for parameter, name in captured.items()}
        state |= {ctx.plan(Names).storage(f): f.type for f in stored_members(class_, static=False)}
    return state


def _needs_own_equality(ctx: Context, definition: TypeDefinition) -> bool:
    """Python would compare some field by its contents, and .NET by reference."""
    if definition not in ctx.fact(Observations).compared or not shapes.is_data(definition):
        return False
    return not all(equality.can_search(ctx, type_) for type_ in _state(ctx, definition).values())


def decorator(ctx: Context, definition: TypeDefinition) -> core.Expr:
    shape = shapes.shape_of(ctx, definition)
    is_frozen = freezing.is_frozen(ctx, definition)
    is_hashed = definition in ctx.fact(Observations).hashed and shapes.is_data(definition)
    has_hash = _has_own(ctx, definition, "__hash__") or _needs_own_equality(ctx, definition)
    options = {
        "init": False if shape is None else None,
        "eq": None if shapes.is_data(definition) else False,
        "unsafe_hash": True if is_hashed and not (is_frozen or has_hash) else None,
        "frozen": True if is_frozen else None,
        "kw_only": True if shape and not shape.given and _needs_keywords(ctx, definition) else None,
    }
    given = [core.Keyword(name, build.constant(v)) for name, v in options.items() if v is not None]
    return build.call("dataclass", *given) if given else build.known("dataclass")


def _needs_keywords(ctx: Context, definition: TypeDefinition) -> bool:
    """Whether a field without a default would otherwise follow one with a default."""
    subtypes = ctx.fact(Hierarchy).subtypes(definition)
    fields = all_fields(definition)
    is_followed = any(
        t.is_record and t is not definition and stored_members(t, static=False) for t in subtypes
    )
    return bool(fields) and (
        is_followed or any(keywords.is_required(ctx, field) for field in fields)
    )


def field_declarations(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    shape = shapes.shape_of(ctx, definition)
    if shape is None:
        own = _state(ctx, definition).keys() - {
            name for base in lineage(definition)[1:2] for name in _state(ctx, base)
        }
        return [
            core.Assign([core.Name(core.Variable(name))], None, hints.hint(ctx, type_))
            for name, type_ in _state(ctx, definition).items()
            if name in own
        ]
    statements: list[core.Stmt] = []
    parameters = {field: parameter for parameter, field in shape.given.items()}
    with ctx.inside(definition, None, None):
        for field in shape.fields:
            if shape.given and shape.others[:1] == [field] and _needs_keywords(ctx, definition):
                statements.append(
                    core.Assign([core.Name(core.Variable("_"))], None, build.known("KW_ONLY"))
                )
            if field.owner is definition:
                lower = partial(_field, ctx, field, parameters.get(field))
                statements += docstrings.described(ctx, field, lower)
    return statements


def _field(ctx: Context, field: Stored, parameter: Parameter | None) -> list[core.Stmt]:
    target = core.Name(core.Variable(ctx.plan(Names).of(field)))
    hint = field_values.declared_hint(ctx, field)
    value: core.Expr | None = None
    if parameter:
        if default := parameter.default or ctx.fact(Folding).defaults.get(parameter):
            value = methods.constant_in_class_body(ctx, default, owner_of(field))
    elif not keywords.is_required(ctx, field):
        value = _field_default(ctx, field)
    return [
        core.Assign(
            [target], value, hints.optional(hint) if build.is_constant(value, None) else hint
        )
    ]


def _is_written_out(value: core.Expr) -> bool:
    """As `timedelta(minutes=30)` is, and `datetime.now()` is not."""
    if not (isinstance(value, core.Call) and isinstance(value.function, core.Global)):
        return False
    given = (a.value if isinstance(a, core.Keyword) else a for a in value.arguments)
    return all(isinstance(argument, core.Constant) for argument in given)


def _field_default(ctx: Context, field: Stored) -> core.Expr:
    initializer = field.initializer
    if initializer and (initializer.constant is not None or bound.is_null(initializer)):
        return methods.constant_in_class_body(ctx, initializer, owner_of(field))
    value = field_values.initial_value(ctx, field)
    is_own_struct = types.kind_of(field.type) is TypeKind.STRUCT and types.user_definition(
        field.type
    )
    if isinstance(value, core.Constant) or not (
        initializer or is_own_struct or type_parts(field.type)
    ):
        return value
    if types.is_named(field.type, *_HASHABLE_VALUES) and _is_written_out(value):
        return value
    match value:
        case core.Display(kind, []):
            factory = build.known(kind)
        case core.Call(core.Global() as function, []):
            factory = function
        case core.Call(core.Name() as function, []) if initializer is None:
            factory = function
        case _:
            factory = build.lambda_([], value, f"make_{ctx.spell(field.name).strip('_')}")
    return build.call("field", core.Keyword("default_factory", factory))


def rehearse_blanks(ctx: Context) -> None:
    """Make the default value of each generic struct that may need one, to see what it asks for."""
    program = ctx.program
    made = [found.type for kind in (bound.Default, bound.NewArray) for found in program.nodes(kind)]
    made += [new.type for new in program.nodes(bound.New) if new.constructor is None]
    made += [
        m.type
        for t in program.types
        for m in t.members
        if isinstance(m, Stored) and has_storage(m) and not m.initializer
    ]
    made += [i.argument for given in ctx.fact(TypeArguments).given.values() for i in given]
    for definition in dict.fromkeys(t for type_ in made for t in mentioned_definitions(type_)):
        if definition.kind is TypeKind.STRUCT and definition.type_parameters:
            _blank_factory(ctx, definition)


def blank_factories(ctx: Context) -> dict[TypeDefinition, core.Function]:
    """The class methods that `defaults.zeroed` has called. Ask when all else is lowered."""
    made: dict[TypeDefinition, core.Function] = {}
    wanted = ctx.plan(defaults.blank_structs)
    while pending := [t for t in ctx.program.types if t in wanted and t not in made]:
        made |= {definition: _blank_factory(ctx, definition) for definition in pending}
    return made


def _blank_factory(ctx: Context, definition: TypeDefinition) -> core.Function:
    class_, made = generated.new_self("cls"), generated.new_self("blank")
    constructor = ctx.plan(Constructors).main[definition]
    with ctx.inside(definition, constructor, None):
        values = {
            generics.attribute(ctx, hidden): generics.passed(ctx, hidden.parameter, hidden.need)
            for hidden in generics.hidden_of_type(ctx, definition)
        }
        values |= {
            name: defaults.default_value(ctx, t) for name, t in _state(ctx, definition).items()
        }
    body: list[core.Stmt] = [
        build.assign(made, build.method(clone(class_), "__new__", clone(class_))),
        *(build.assign(core.Attribute(clone(made), name), value) for name, value in values.items()),
        core.Return(clone(made)),
    ]
    parameters = [
        core.Parameter(p.variable, build.known("Any"))
        for p in generics.type_parameters(ctx, constructor)
    ]
    return generated.function(
        defaults.blank_name(ctx, definition), [class_, *parameters], body, "Self", "classmethod"
    )


def value_methods(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    """Equality and copying, where what Python would do by itself is wrong."""
    statements: list[core.Stmt] = []
    if _needs_own_equality(ctx, definition):
        if not _has_own(ctx, definition, "__eq__"):
            statements.append(_equality(ctx, definition))
        if definition in ctx.fact(Observations).hashed and not _has_own(
            ctx, definition, "__hash__"
        ):
            statements.append(hash_method(ctx, definition))
    if constructor := copy_constructor(definition):
        statements.append(_copy_by_constructor(ctx, constructor))
    elif any(map(copy_constructor, lineage(definition))):
        why = "the copy constructor of its base is not called"
        untranslated.may_differ(ctx, definition.span, "copying this record", why)
        statements.append(_copy(ctx, definition))
    elif _is_copied(ctx, definition) and copies.has_mutable_parts(ctx, definition):
        statements.append(_copy(ctx, definition))
    return statements


def _is_copied(ctx: Context, definition: TypeDefinition) -> bool:
    return shapes.is_data(definition) or not ctx.fact(_cloned).isdisjoint(lineage(definition))


def _cloned(program: Program) -> set[TypeDefinition | None]:
    clones = (call for call in program.nodes(bound.Call) if call.method.name == "MemberwiseClone")
    return {types.user_definition(call.receiver.type) for call in clones if call.receiver}


def _parts(ctx: Context, definition: TypeDefinition, holder: core.Name) -> list[bound.Ready]:
    state = _state(ctx, definition).items()
    return [ready(core.Attribute(clone(holder), name), type_) for name, type_ in state]


def _equality(ctx: Context, definition: TypeDefinition) -> core.Function:
    this, other = generated.new_self(), generated.parameter("other", "object")
    theirs = core.Name(other.variable)
    tests: list[core.Expr] = [build.call("isinstance", theirs, layout.class_name(ctx, definition))]
    if ctx.fact(Hierarchy).is_extended(definition):
        tests.append(
            build.compare(build.call("type", clone(theirs)), "is", build.call("type", clone(this)))
        )
    pairs = zip(_parts(ctx, definition, this), _parts(ctx, definition, theirs), strict=True)
    result = build.all_of(*tests, *(equality.equal(ctx, *pair) for pair in pairs))
    return generated.returning("__eq__", [this, other], result, "bool")


def hash_method(ctx: Context, definition: TypeDefinition) -> core.Function:
    this = generated.new_self()
    parts = [
        part.value if equality.is_native(ctx, part.type) else equality.hash_code(ctx, part)
        for part in _parts(ctx, definition, this)
    ]
    return generated.returning(
        "__hash__", [this], build.call("hash", build.display("tuple", *parts)), "int"
    )


def _copy(ctx: Context, definition: TypeDefinition) -> core.Function:
    this, made = generated.new_self(), generated.new_self("twin")
    body: list[core.Stmt] = [
        build.assign(made, py("object.__new__(type({this}))", this=clone(this)))
    ]
    body += [*copy_fields(ctx, definition, this, made), core.Return(clone(made))]
    return generated.function("__copy__", [this], body, "Self")


def copy_fields(
    ctx: Context, definition: TypeDefinition, source: core.Expr, target: core.Name
) -> list[core.Stmt]:
    statements: list[core.Stmt] = []
    source = build.reusable(source, "original", statements)
    for name, type_ in _state(ctx, definition).items():
        value = copies.copied(ctx, core.Attribute(clone(source), name), type_)
        statements.append(build.assign(core.Attribute(clone(target), name), value))
    for class_ in lineage(definition):
        for hidden in generics.hidden_of_type(ctx, class_):
            kept = generics.attribute(ctx, hidden)
            value = core.Attribute(clone(source), kept)
            statements.append(build.assign(core.Attribute(clone(target), kept), value))
    return statements


def _copy_by_constructor(ctx: Context, constructor: Method) -> core.Function:
    this, type_ = generated.new_self(), types.own_type(owner_of(constructor))
    argument = bound.Argument(ready(clone(this), type_), constructor.parameters[0])
    with ctx.inside(constructor.owner, None, this):
        twin = ctx.value(bound.New(constructor, [argument], type=type_))
    return generated.returning("__copy__", [this], twin, hints.hint(ctx, type_))

"""Type tests that a Python class cannot answer, because it forgets type arguments.

An `int[]`, a `string[]` and a `List<int>` are all a `list`. Where the program tests for one and
holds another as an `object` or an interface, the other has its type recorded as it is converted.
"""

from __future__ import annotations

from unsharp.flow.members.hierarchy import Hierarchy, mentioned_types
from unsharp.flow.reification.boxes import is_untyped_collection, tested_types
from unsharp.flow.reification.held_containers import HeldContainers, lives_on, python_family
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import ArrayType, NamedType, TupleType, Type, TypeParameter

Passing = dict[Type, list[TypeDefinition]]

_ARRAY_INTERFACES = ("IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList")


class Erasure:
    def __init__(self, program: Program) -> None:
        tested = [t for t in dict.fromkeys(tested_types(program)) if _is_erased(t)]
        shown = program.fact(HeldContainers).recorded
        casts = program.nodes(bound.Convert) if tested or shown else []
        casts = [c for c in casts if _is_concrete(c.operand.type) and lives_on(program, c)]
        patterns = program.nodes(bound.ObjectPattern) if tested else []
        generic = [pattern.type for pattern in patterns if isinstance(pattern.type, TypeParameter)]
        given = (t for parameter in generic for t in program.fact(TypeArguments).of(parameter))
        held = dict.fromkeys([*(cast.operand.type for cast in casts), *filter(_is_concrete, given)])
        self._impostors = {
            t: [h for h in held if _looks_like(h, t) and not is_assignable(h, t)] for t in tested
        }
        self._recorded = dict.fromkeys(h for found in self._impostors.values() for h in found)
        if self._recorded and generic:
            # The value of a type parameter is recorded whatever it is.
            shown = [*shown, *filter(python_family, held)]
        self._recorded |= dict.fromkeys(shown)
        self.recording = {cast for cast in casts if cast.operand.type in self._recorded}

    def is_recorded(self, type_: Type) -> bool:
        return type_ in self._recorded

    def accepted(self, tested: Type) -> list[Type]:
        """The recorded types that pass a test. Empty where the class alone decides."""
        if not self._impostors.get(tested):
            return []
        return [tested, *(h for h in self._recorded if h != tested and is_assignable(h, tested))]


def implementers(program: Program, tested: Type) -> tuple[TypeParameter, Passing] | None:
    """For a test such as `is IHandler<T>`: the classes that pass, by what `T` stands for.

    None where that makes no difference.
    """
    definition = types.user_definition(tested)
    parameters = {part for part in mentioned_types(tested) if isinstance(part, TypeParameter)}
    if definition is None or len(parameters) != 1:
        return None
    [parameter] = parameters
    given = program.fact(TypeArguments).of(parameter)
    subtypes = program.fact(Hierarchy).subtypes(definition)
    classes = [t for t in subtypes if t.kind is not TypeKind.INTERFACE]
    if not all(map(_is_closed, given)) or any(t.type_parameters for t in classes):
        return None
    passing: Passing = {}
    for argument in given:
        wanted = types.substitute(tested, {parameter: argument})
        passing[argument] = [t for t in classes if is_assignable(types.own_type(t), wanted)]
    return None if all(found == classes for found in passing.values()) else (parameter, passing)


def _is_closed(type_: Type) -> bool:
    return not any(isinstance(part, TypeParameter) for part in mentioned_types(type_))


def _is_erased(type_: Type) -> bool:
    is_generic = isinstance(type_, NamedType) and bool(type_.arguments)
    is_shared = python_family(type_) is not None or is_untyped_collection(type_)
    return (is_generic or is_shared) and _is_closed(type_)


def _is_concrete(type_: Type) -> bool:
    return types.kind_of(type_) is not TypeKind.INTERFACE and _is_closed(type_)


def _looks_like(held: Type, tested: Type) -> bool:
    if family := python_family(tested):
        return python_family(held) == family
    assert isinstance(tested, NamedType)
    if tested.definition.is_library and tested.definition.name in _ARRAY_INTERFACES:
        is_collection = python_family(held) not in (None, "callable", "tuple")
        is_text = held == types.CHAR and bool(tested.arguments)
        return is_text or is_collection or types.element_type(held) is not None
    return bool(types.instances_of(held, tested.definition))


def is_assignable(source: Type, target: Type) -> bool:
    """Whether a value whose own type is `source` is also a `target`."""
    if target in (source, types.OBJECT):
        return True
    if isinstance(source, ArrayType):
        return _is_array_assignable(source, target)
    if isinstance(source, TupleType):
        return types.is_named(target, "System.ValueType", "System.IComparable")
    return isinstance(target, NamedType) and any(
        all(map(_varies_to, target.definition.type_parameters, own.arguments, target.arguments))
        for own in types.instances_of(source, target.definition)
    )


def _is_array_assignable(source: ArrayType, target: Type) -> bool:
    if isinstance(target, ArrayType):
        return source.rank == target.rank and _is_covariant(source.element, target.element)
    if not isinstance(target, NamedType) or not target.definition.is_library:
        return False
    is_shared = target.definition.name in (*_ARRAY_INTERFACES, "Array", "ICloneable")
    return is_shared and all(_is_covariant(source.element, given) for given in target.arguments)


def _is_covariant(source: Type, target: Type) -> bool:
    return source == target or (not types.is_value_type(source) and is_assignable(source, target))


def _varies_to(parameter: TypeParameter, own: Type, wanted: Type) -> bool:
    if parameter.variance == "in":
        return _is_covariant(wanted, own)
    return _is_covariant(own, wanted) if parameter.variance == "out" else own == wanted

"""The public overloads of a library that Python callers reach by one name.

Each keeps its code in a private method. A method of the shared name looks at its arguments and
calls the right one. Converted code uses that name too, where it is sure to get the same overload.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.storage.references import Passing, References
from unsharp.lowering.context import Context
from unsharp.lowering.plans import argument_forms, starred
from unsharp.lowering.plans.argument_forms import ArgumentForm, Class, class_of
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.slots import Slots
from unsharp.model import bound, suites, types
from unsharp.model.symbols import Member, Method, MethodKind, Parameter, TypeDefinition, TypeKind

# Of two overloads that look alike to Python, the one with the later type takes all values of both.
_WIDTHS = (
    *(types.CHAR, types.STRING, types.SBYTE, types.BYTE, types.SHORT, types.USHORT, types.UINT),
    *(types.INT, types.ULONG, types.LONG, types.FLOAT, types.DOUBLE),
)


@dataclass(eq=False)
class OverloadSet:
    owner: TypeDefinition
    forms: list[ArgumentForm]

    @property
    def methods(self) -> list[Method]:
        return list(dict.fromkeys(form.method for form in self.forms))


class OverloadSets:
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self._slots = ctx.fact(Slots)
        self.declared_by: dict[TypeDefinition, list[OverloadSet]] = defaultdict(list)
        # For a method and all that share its name by overriding: the sets that may answer a call.
        self.of: dict[Member, list[OverloadSet]] = defaultdict(list)
        # Those that Python cannot tell from another, and that get a word of their own.
        self.outranked: set[Member] = set()
        self._settled: set[Member] = set()
        bases_first = sorted(ctx.program.types, key=lambda t: len(types.ancestry(t)))
        for definition in [] if ctx.program.entry_point else bases_first:
            if not (ctx.program.cases and suites.tests_of(definition)):
                self._read(definition)

    def _read(self, definition: TypeDefinition) -> None:
        by_name: dict[str, list[Method]] = defaultdict(list)
        for member in definition.members:
            if isinstance(member, Method) and self._is_public(member):
                by_name[member.name].append(member)
        for name, methods in by_name.items():
            is_static = 2 * sum(method.is_static for method in methods) > len(methods)
            self._gather(definition, name, [m for m in methods if m.is_static == is_static])
            self._settled.update(sharer for m in methods for sharer in self._slots.of(m))

    def _is_public(self, method: Method) -> bool:
        ctx = self._ctx
        if "public" not in method.modifiers or method.is_implicit or method in ctx.program.starts:
            return False
        if method.kind not in (MethodKind.ORDINARY, MethodKind.CONSTRUCTOR):
            return False
        overridden = (owner_of(member).name for member in self._slots.library_members(method))
        is_dunder = any(name in ("Object", "ValueType", "Exception") for name in overridden)
        return not (is_dunder or ctx.fact(Folding).is_folded(method))

    def _can_join(self, method: Method) -> bool:
        ctx = self._ctx
        has_cell = any(ctx.fact(References).passing(p) is Passing.CELL for p in method.parameters)
        is_forwarded = any(
            given is method and not wanted.is_library and wanted not in self._slots.of(method)
            for wanted, given in owner_of(method).implementations
        )
        return not (has_cell or is_forwarded)

    def _gather(self, definition: TypeDefinition, name: str, methods: list[Method]) -> None:
        # Python, or a base class, already knows one of them by the plain name.
        if any(self._has_fixed_name(method) for method in methods):
            return
        inherited = (
            [] if name == ".ctor" or methods[0].is_static else self._inherited(definition, name)
        )
        if inherited is None:
            return
        known = {self._slots.of(m)[0]: m for found in inherited for m in found.methods}
        new = [m for m in methods if m not in self._settled and self._can_join(m)]
        if not new and len(inherited) < 2:
            return
        forms: list[ArgumentForm] = []
        for method in [*known.values(), *sorted(new, key=_width, reverse=True)]:
            own = self._forms(method)
            if any(own[0].looks_like(form) for form in forms):
                self.outranked.update(self._slots.of(method))
            else:
                forms += [form for form in own if not any(map(form.looks_like, forms))]
        forms.sort(key=lambda form: (form.method.owner is definition, form.method.span.start))
        found = OverloadSet(definition, argument_forms.in_order(forms))
        if len(found.methods) > 1 or (len(forms) > 1 and self._needs_both_forms(forms[0].method)):
            self.declared_by[definition].append(found)
            for sharer in (s for method in found.methods for s in self._slots.of(method)):
                self.of[sharer].append(found)

    def _has_fixed_name(self, method: Method) -> bool:
        is_plain = method in self._settled and not (method in self.of or method in self.outranked)
        is_enumerating = method.name in ("GetEnumerator", "GetAsyncEnumerator")
        return is_plain or is_enumerating or bool(self._slots.library_members(method))

    def _inherited(self, definition: TypeDefinition, name: str) -> list[OverloadSet] | None:
        """The sets of the nearest bases. None if a base has a lone method of that name."""
        found: list[OverloadSet] = []
        for ancestor in types.ancestry(definition)[1:]:
            base = ancestor.definition
            sets = [s for s in self.declared_by.get(base, ()) if s.methods[0].name == name]
            covered = {method for each in found for method in each.methods}
            found += [each for each in sets if not covered.issuperset(each.methods)]
            own = [] if base.is_library else base.named(name)
            if any(
                m in self._settled and m not in self.of and m not in self.outranked for m in own
            ):
                return None
        return found

    def _needs_both_forms(self, method: Method) -> bool:
        """`*args` serves a lone `params` that is only read."""
        is_alone = len(self._slots.of(method)) == 1 and "virtual" not in method.modifiers
        return is_alone and not starred.may_be_starred(self._ctx, method.parameters[-1])

    def _forms(self, method: Method) -> list[ArgumentForm]:
        passed = self.passed(method)
        defaults = self._ctx.fact(Folding).defaults
        classes = [class_of(parameter.type) for parameter in passed]
        optional = [i for i, p in enumerate(passed) if p.default or p in defaults]
        forms = [ArgumentForm(method, classes, min(optional, default=len(passed)))]
        item = types.element_type(passed[-1].type) if passed and passed[-1].is_params else None
        if item and not optional:
            forms.append(ArgumentForm(method, classes[:-1], len(passed) - 1, class_of(item)))
        return forms

    def passed(self, method: Method) -> list[Parameter]:
        returned = self._ctx.fact(References).returned(method)
        return [p for p in method.parameters if not (p.ref_kind == "out" and p in returned)]

    def route(self, method: Method, arguments: list[bound.Argument]) -> ArgumentForm | None:
        """The form that these arguments are sure to get through the shared name, if any."""
        method = self._ctx.fact(Folding).target(method)
        sets = self.of.get(method, [])
        given = [a.value for a in arguments if a.ref_kind != "out"]
        omitted = method.parameters[len(arguments) :]
        if not sets or any(a.is_named for a in arguments) or not all(map(_is_fixed, omitted)):
            return None
        attempts = [(given, False)]
        if given and isinstance(given[-1], bound.Collection) and given[-1].is_params:
            attempts.insert(0, ([*given[:-1], *given[-1].items], True))
        for values, is_spread in attempts:
            chosen = [self._chosen(found, values) for found in sets]
            if all(
                form and form.method in self._slots.of(method) and bool(form.rest) == is_spread
                for form in chosen
            ):
                return chosen[0]
        return None

    def _chosen(self, found: OverloadSet, values: list[bound.Expr]) -> ArgumentForm | None:
        classes = [self._class_of_value(value) for value in values]
        for index, form in enumerate(found.forms):
            if not form.takes(len(values)):
                continue
            tested = argument_forms.tested_positions(form, found.forms[index + 1 :])
            pairs = [(classes[i], form.class_at(i)) for i in tested if i < len(values)]
            if all(own and argument_forms.is_within(own, wanted) for own, wanted in pairs):
                return form
            if all(not own or argument_forms.may_overlap(own, wanted) for own, wanted in pairs):
                return None
        return None

    def _class_of_value(self, value: bound.Expr) -> Class | None:
        """None if it may be null."""
        if types.can_be_null(value.type) and not self._ctx.fact(Nullness).is_never_null(value):
            return None
        inner = class_of(bound.unconverted(value).type)
        is_kept = isinstance(inner, TypeDefinition) or inner is argument_forms.BuiltIn.LIST
        found = inner if is_kept else class_of(value.type)
        # A `double` may be held as an `int`, which would go to an overload for integers.
        is_float = found is argument_forms.BuiltIn.FLOAT and isinstance(value, bound.Convert)
        return None if is_float and value.constant is None else found


def _is_fixed(parameter: Parameter) -> bool:
    """Whether a call that leaves it out passes nothing in its place."""
    is_struct = types.kind_of(parameter.type) is TypeKind.STRUCT and types.user_definition(
        parameter.type
    )
    return not (is_struct or isinstance(parameter.type, types.TypeParameter))


def _width(method: Method) -> list[int]:
    declared = (parameter.type for parameter in method.parameters)
    kinds = (t if t == types.STRING else types.element_type(t) or t for t in declared)
    return [_WIDTHS.index(kind) if kind in _WIDTHS else len(_WIDTHS) for kind in kinds]


def is_shared(ctx: Context, member: Member) -> bool:
    """Whether it is one of several behind one name."""
    return member in ctx.plan(OverloadSets).of


def is_starred(ctx: Context, parameter: Parameter) -> bool:
    """Behind a shared name, the array is made before the overload is called."""
    method = parameter.function
    return starred.may_be_starred(ctx, parameter) and not (method and is_shared(ctx, method))

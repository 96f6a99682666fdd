"""Proves which characters a text may hold, beyond printable ASCII.

string name = Console.ReadLine();       // any at all, so `name.Length` counts UTF-16 units
string code = $"ß{count:D4}".Trim();    // only ß, in either case
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property

from unsharp.flow.graph.holders import Made, Origin
from unsharp.flow.graph.signatures import parts_of
from unsharp.flow.graph.traced import Traced
from unsharp.flow.graph.uses import LibraryUse, library_use, without_upcast
from unsharp.flow.graph.values import ValueFlow, flow_around
from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.flow.proofs.ranges import Ranges
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, TypeKind, Variable
from unsharp.tree import children

Letters = frozenset[str]

# Among the letters, these stand for: any at all; any that Python may pass; and a default value.
ANY, FROM_PYTHON, _DEFAULT = "any", "from Python", "default"
_WIDEST_RANGE = 512
_BUILDER = "System.Text.StringBuilder"


class Characters:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._graphs: dict[ValueFlow, _Spelling] = {}

    def of(self, expr: bound.Expr) -> Letters:
        """Those in its text, or in that of its items."""
        flow = flow_around(self._program, expr)
        if flow not in self._graphs:
            self._graphs[flow] = _Spelling(flow)
        return self._graphs[flow].of(expr) - {_DEFAULT}

    def may_hold(self, expr: bound.Expr, is_wanted: Callable[[str], bool]) -> bool:
        letters = self.of(expr)
        return not letters.isdisjoint([ANY, FROM_PYTHON]) or any(map(is_wanted, letters))


class _Spelling(Traced[Letters]):
    nothing: Letters = frozenset()
    anything = frozenset([ANY])

    def joined(self, first: Letters, second: Letters) -> Letters:
        return self.anything if ANY in first or ANY in second else first | second

    def of_symbol(self, symbol: Variable | Member) -> Letters:
        return self.of_all(self.flow.sources(symbol))

    def of_origin(self, origin: Origin | Made) -> Letters:
        if not isinstance(origin, Made):
            marks = {Origin.DEFAULT: _DEFAULT, Origin.PYTHON: FROM_PYTHON, Origin.UNKNOWN: ANY}
            return frozenset([marks[origin]])
        if origin.member is None:  # A character of a string.
            return (
                self.of(origin.by) if origin.by.type == types.STRING else self._of_parts(origin.by)
            )
        if _is_number(origin.declared) or parts_of(origin.declared):
            return self.nothing
        use = library_use(origin.by)
        return self._passed_on(use) if use else self.anything

    def of_expression(self, expr: bound.Expr) -> Letters:
        type_ = types.without_nullable(expr.type)
        if isinstance(expr.constant, str):
            return _unusual(expr.constant)
        is_library_enum = types.kind_of(type_) is TypeKind.ENUM and not types.user_definition(type_)
        if _is_number(type_) or is_library_enum or bound.is_null(expr):
            return self.nothing
        if definition := types.user_definition(type_):
            names = "".join(member.name for member in definition.members)
            return _unusual(names) if definition.kind is TypeKind.ENUM else self.anything
        found = (
            self._of_computed(expr)
            if self.flow.is_computed(expr)
            else self.of_all(self.sources(expr))
        )
        if type_ not in (types.STRING, types.CHAR):
            found = self.joined(found, self.of_all(self._contents(expr)))
        is_zero = _DEFAULT in found and types.CHAR in mentioned_types(type_)
        return found | {"\0"} if is_zero else found

    def _contents(self, whole: bound.Expr) -> list[Hashable]:
        """What may have been put into it since it was made."""
        found: list[Hashable] = [self.flow.part(whole, part.key) for part in parts_of(whole.type)]
        if self.flow.has(whole):
            found += self.flow.parts(whole)
            found += [Origin.UNKNOWN] * self.flow.is_exposed(whole)
        return found + self._built if types.is_named(whole.type, _BUILDER) else found

    @cached_property
    def _built(self) -> list[Hashable]:
        """All that goes into any `StringBuilder`."""
        program = self.flow.program
        builders = (e for e in program.expressions() if types.is_named(e.type, _BUILDER))
        return [given for b in builders if self.flow.has(b) for given in _put_into(program, b)]

    def _of_computed(self, expr: bound.Expr) -> Letters:
        match expr:
            case bound.Binary("+") | bound.Interpolated() | bound.Hole() if expr.type != types.CHAR:
                return self.joined(
                    self._of_parts(expr), _unusual(getattr(expr, "format", None) or "")
                )
            case bound.Convert(code) if types.is_integer(code.type) and expr.type == types.CHAR:
                least, most = self.flow.program.fact(Ranges).of(code)
                if 0 <= least <= most < min(least + _WIDEST_RANGE, 0x10000):
                    return _unusual("".join(map(chr, range(int(least), int(most) + 1))))
            case bound.Collection() | bound.NewArray() | bound.TupleLiteral() | bound.Lambda():
                return self.nothing
            case bound.ThrowExpr():
                return self.nothing
        return self.anything

    def _of_parts(self, expr: bound.Expr) -> Letters:
        return self.of_all(children(expr))

    def _passed_on(self, use: LibraryUse) -> Letters:
        if not use.contract.spells:
            return self.anything
        given = self.of_all(map(without_upcast, use.operands.values()))
        letters = "".join(letter for letter in given if len(letter) == 1)
        return given | _unusual(letters.upper() + letters.lower())


_NUL = bound.Literal(type=types.CHAR, constant="\0")


def _put_into(program: Program, builder: bound.Expr) -> list[Hashable]:
    around = program.ancestors(builder)
    user = next((a for a in around if not isinstance(a, bound.Argument | bound.Convert)), None)
    use = library_use(user) if isinstance(user, bound.Expr) else None
    if use is None or use.operands.get("self") is not builder:
        is_lost = isinstance(user, bound.MethodGroup) or (use and _may_fill(use, builder))
        return [Origin.UNKNOWN] if is_lost else []
    given: list[Hashable] = [value for value in use.operands.values() if value is not builder]
    store = program.parent(use.node)
    if isinstance(store, bound.Assign | bound.CompoundAssign) and store.target is use.node:
        given += [store.value, _NUL]  # A greater `Length` pads.
    return given


def _may_fill(use: LibraryUse, builder: bound.Expr) -> bool:
    """As `new StringWriter(builder)` does."""
    names = (name for name, value in use.operands.items() if without_upcast(value) is builder)
    contract = use.contract
    return any(name in contract.keeps or name in contract.changes for name in names)


def _is_number(type_: types.Type) -> bool:
    return types.is_numeric(type_) or type_ == types.BOOL


def _unusual(text: str) -> Letters:
    return frozenset(letter for letter in text if not " " <= letter <= "~")

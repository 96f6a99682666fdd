"""Which culture a format is applied in.

Most programs never leave en-US or the invariant culture, and their formats can be Python's own.
Any other culture is an object at run time, which the support functions ask.
"""

from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.sources import library_member, only_maker, operands_of
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, MethodKind, Property
from unsharp.model.types import NamedType, is_named
from unsharp.source import SourceFile

DEFAULT = "en-US"
INVARIANT = "invariant"
_SETTINGS = ("CurrentCulture", "DefaultThreadCurrentCulture")
_CURRENT = ("CurrentCulture", "CurrentInfo")
_BY_NAME = (".ctor", "GetCultureInfo", "CreateSpecificCulture")
_PARTS = ("NumberFormatInfo", "DateTimeFormatInfo", "CultureInfo")
PROVIDERS = tuple(f"System.Globalization.{name}" for name in _PARTS)


class Culture(NamedTuple):
    name: str | None  # DEFAULT, INVARIANT, or None for one that is looked at only at run time.
    value: core.Expr | None  # None for the current one.

    @property
    def writes_numbers_as_python(self) -> bool:
        return self.name is not None


def culture_of(ctx: Context, provider: bound.Expr | None) -> Culture:
    name = known_name(ctx, provider)
    if name is None and provider is not None and not _is_current(provider):
        return Culture(None, ctx.value(provider))
    return Culture(name, build.known("INVARIANT_CULTURE") if name == INVARIANT else None)


def known_name(ctx: Context, provider: bound.Expr | None) -> str | None:
    """DEFAULT or INVARIANT, if the source settles it. No provider means the current culture."""
    current = ctx.fact(Changes).current
    if provider is None or _is_current(provider):
        return current
    origin = _origin(ctx.program, provider)
    if _is_current(origin):
        return current if current == DEFAULT else None
    return INVARIANT if _is_invariant(origin) else None


class Changes:
    """What the program does to the current culture."""

    def __init__(self, program: Program) -> None:
        assigns: list[bound.Assign | bound.CompoundAssign]
        assigns = [*program.nodes(bound.Assign), *program.nodes(bound.CompoundAssign)]
        stores = [
            (assign, assign.target.member)
            for assign in assigns
            if isinstance(assign.target, bound.PropertyAccess) and assign.target.member.is_library
        ]
        choices = [assign for assign, member in stores if member.name in _SETTINGS]
        edited = {m.name for _, m in stores if str(m.owner) in _PARTS and m.name not in _SETTINGS}
        edited -= {"CurrentUICulture", "DefaultThreadCurrentUICulture"}
        chosen = [_origin(program, choice.value) for choice in choices]
        # The one that holds throughout, or None.
        self.current: str | None = INVARIANT if program.is_invariant else DEFAULT
        if edited and any(_may_be_edited(program, use) for use in _reads_of_current(program)):
            self.current = None
        elif choices:
            is_fixed = all(map(_is_invariant, chosen)) and _is_first_step(program, choices[0])
            self.current = INVARIANT if is_fixed else None
        # The names of those that it sets. None stands for one that is not written out.
        self.names = [INVARIANT if _is_invariant(each) else written_name(each) for each in chosen]
        self._has_own_signs = not edited.isdisjoint(("NegativeSign", "NumberFormat"))

    def has_plain_minus(self) -> bool:
        """Whether every current culture writes an integer as Python does."""
        from unsharp_support.culture_catalog import CULTURES, CultureNotFoundError

        try:
            signs = {name and CULTURES[name].numbers.minus for name in self.names}
        except CultureNotFoundError:
            return False
        return signs <= {"-"} and not self._has_own_signs

    def has_plain_letters(self) -> bool:
        """Whether every current culture sorts and capitalizes as English does."""
        return all(name and name.split("-")[0] in ("en", INVARIANT) for name in self.names)


def _reads_of_current(program: Program) -> list[bound.PropertyAccess]:
    return [use for use in program.nodes(bound.PropertyAccess) if _is_current(use)]


def _may_be_edited(program: Program, culture: bound.Expr) -> bool:
    """Not so in `CurrentCulture.Clone()`, `CurrentCulture.Name` or `x.ToString(CurrentCulture)`."""
    user = program.parent(culture)
    if isinstance(user, bound.Convert):
        return not is_named(user.type, "System.IFormatProvider")
    if isinstance(user, bound.PropertyAccess):
        store = program.parent(user)
        if isinstance(store, bound.Assign | bound.CompoundAssign) and store.target is user:
            return True
        return is_named(user.type, *PROVIDERS) and _may_be_edited(program, user)
    is_stored_to = isinstance(user, bound.Assign) and user.target is culture
    return not (is_stored_to or isinstance(user, bound.Call))


def _is_first_step(program: Program, choice: bound.Expr) -> bool:
    """Whether `Main` starts with it, and no static initializer can format anything before."""
    entry = program.entry_point
    statements = entry.body.statements if entry and entry.body else []
    is_first = bool(statements) and program.parent(choice) is statements[0]
    return is_first and not any(
        _makes_text(program, member)
        if not isinstance(member, Method)
        else member.kind is MethodKind.STATIC_CONSTRUCTOR
        for member, _ in program.code
        if member.is_static
    )


def _makes_text(program: Program, field: Member) -> bool:
    made = (bound.Call, bound.Interpolated, bound.Binary)
    nodes = (node for kind in made for node in program.nodes(kind) if node.constant is None)
    return any(program.member_of(node) is field for node in nodes)


def _is_current(provider: bound.Expr) -> bool:
    while isinstance(provider, bound.Convert):
        provider = provider.operand
    member = library_member(provider)
    return bound.is_null(provider) or (member is not None and member.name in _CURRENT)


def _is_invariant(provider: bound.Expr) -> bool:
    member = library_member(provider)
    if member and member.name in ("NumberFormat", "DateTimeFormat"):
        return _is_invariant(operands_of(provider)[0])
    return member is not None and member.name in ("InvariantCulture", "InvariantInfo")


def invariant_culture(ctx: Context) -> bound.Expr:
    definition = ctx.program.library(PROVIDERS[-1], 0)
    member, type_ = definition.named("InvariantCulture")[0], NamedType(definition)
    assert isinstance(member, Property)
    return bound.PropertyAccess(None, member, type_, [], type=type_)


def written_name(provider: bound.Expr) -> str | None:
    """The `de-DE` of `new CultureInfo("de-DE")`."""
    member = library_member(provider)
    if not (member and member.name in _BY_NAME and str(member.owner) == "CultureInfo"):
        return None
    name = operands_of(provider)[0].constant
    return name or INVARIANT if isinstance(name, str) else None


def _origin(program: Program, provider: bound.Expr) -> bound.Expr:
    """Through conversions, and through variables that have only one value."""
    seen = set()
    while provider not in seen:
        seen.add(provider)
        if isinstance(provider, bound.Convert):
            provider = provider.operand
        else:
            provider = only_maker(program, provider)
    return provider


def prologue(ctx: Context) -> list[core.Stmt]:
    """Under `InvariantGlobalization`, the support functions must know of it too."""
    if not ctx.program.is_invariant:
        return []
    culture = build.known("ORDINAL_CULTURE")
    return [core.Evaluate(build.call("set_default_culture", culture, effect=core.Effect.WRITES))]


def before_statics(ctx: Context, file: SourceFile) -> list[core.Stmt]:
    """A module computes its static fields while it loads, which is before the entry point."""
    if not (ctx.program.is_invariant and ctx.program.starts):
        return []
    computed = (
        member for member, code in ctx.program.code if getattr(code, "constant", None) is None
    )
    is_early = any(
        member.is_static and member.span.file is file
        for member in computed
        if not isinstance(member, Method) or member.kind is MethodKind.STATIC_CONSTRUCTOR
    )
    return prologue(ctx) if is_early else []

"""For a member: the C# method that calls it, and the rows of arguments that it is called with."""

import itertools
import math
import random
import re
from functools import cache
from string import ascii_letters
from typing import NamedTuple

from tests.library_calls.values import HELPERS, samples, show, spell
from unsharp.binding import signatures
from unsharp.binding.expressions.mismatches import signature
from unsharp.binding.library_shares import is_translated, public_members
from unsharp.binding.library_symbols import construct, library_of
from unsharp.binding.rules import overloads, relations
from unsharp.library import catalog
from unsharp.model import types
from unsharp.model.symbols import Member, Method

# Only what computes from its operands is called. Nothing here reaches a file, a clock or a socket.
_PURE = re.compile(
    r"System\.(Collections|Linq|Text|Numerics|Buffers\.Binary|Globalization)\.[\w.]+"
    r"|System\.IO\.(Path|(Memory)?Stream|(Text|String|Binary)(Reader|Writer))"
    r"|System\.Net\.WebUtility|System\.[\w.]+Exception"
    r"|System\.(?!Console$|Environment|GC|Random|Activator|App|Type$|Operating|HashCode|TimeZone)\w+"
)
_NOT_REPEATABLE = re.compile(
    r"\.(GetHashCode|(Utc)?Now|Today|NewGuid|CreateVersion7|Shuffle|Get(Temp|Random|Full|Relative)\w+"
    r"|Path\.Exists|Current\w*Culture|Default\w*Culture|\w+Async)\b|Exception\.\w|Parallel|Blocking|InfiniteSequence"
    r"|\.(Clone|SyncRoot|Synchronized)\(|Concurrent.*(ToArray|CopyTo)"
    r"|(Immutable|Frozen)Dictionary.*(Keys|Values)"
)
_WITH_LIMITS = re.compile(r"System\.(U?Int\d+|S?Byte|MathF?|Convert|Decimal|Date|Time|.*Bit[CO]).*")
_MOST_ROWS = 48
_SYMBOLS = {
    signatures.operator_name(symbol, count): symbol
    for count, symbols in ((1, "+ - ! ~"), (2, "+ - * / % & | ^ << >> >>> == != < > <= >="))
    for symbol in symbols.split()
}
_USINGS = "Collections Collections.Generic Collections.Concurrent Collections.ObjectModel IO Linq"
_USINGS += " Collections.Immutable Collections.Frozen Globalization Numerics Text Threading"
_USINGS += " Collections.Specialized Text.RegularExpressions"
SEPARATOR = "\x1e"


class Operand(NamedTuple):
    name: str
    type: types.Type
    ref_kind: str
    samples: tuple[str, ...]


class Probe(NamedTuple):
    name: str
    member: Member
    operands: list[Operand]  # Those that are given a value.
    body: str  # `{0}` stands for the first operand's value.
    rows: list[str]  # A letter for each operand says which sample it gets.

    def arguments(self, row):
        pairs = zip(self.operands, row, strict=False)
        return {each.name: each.samples[ascii_letters.index(letter)] for each, letter in pairs}


@cache
def candidates():
    """The translated members that only compute."""
    library = library_of(catalog())
    found = []
    for definition in library.tabled_types():
        if _PURE.fullmatch(definition.full_name) and not definition.is_from_package:
            real = public_members(library, definition)
            twins = [
                m
                for m in real
                if m.is_untranslated and is_translated(library, m) and not _takes_spread_span(m)
            ]
            tabled = [
                m for m in library.members_of(definition) if m.entry and "public" in m.modifiers
            ]
            found += [m for m in tabled + twins if not _NOT_REPEATABLE.search(name_of(m))]
    return found


def _takes_spread_span(member):
    """Its twin takes the items, but not a span of them."""
    return any(p.is_params and relations.is_span(p.type) for p in overloads.parameters_of(member))


@cache
def all_probes():
    return list(filter(None, map(probe_of, candidates())))


def name_of(member):
    arity = len(member.owner.type_parameters)
    own = signature(member).partition("(")[2] if overloads.parameters_of(member) else ")"
    result = f" {member.type}" if member.name.endswith("plicit") else ""
    generic = "<>" * bool(overloads.type_parameters_of(member))
    return (
        f"{member.owner.full_name}{f'`{arity}' * bool(arity)}.{member.name}{generic}({own}{result}"
    )


def probe_of(member):
    """None if a value of one of its types cannot be made or shown."""
    if member.name.startswith("op_") and member.name not in (
        *_SYMBOLS,
        "op_Implicit",
        "op_Explicit",
    ):
        return None
    open_ = [*member.owner.type_parameters, *overloads.type_parameters_of(member)]
    mapping = {p: types.STRING if p.name == "TKey" else types.INT for p in open_}
    mapping |= {p: types.STRING for p in open_ if "class" in p.kinds}
    day = library_of(catalog()).type("System.DayOfWeek")
    mapping |= {p: day for p in open_ if p.name == "TEnum"}
    rest = library_of(catalog()).type("System.Tuple", types.INT)
    mapping |= {p: rest for p in open_ if p.name == "TRest"}
    if not all(relations.satisfies(mapping[p], p, mapping) for p in open_):
        return None
    owner = construct(member.owner, tuple(mapping[p] for p in member.owner.type_parameters))
    operands = _operands(member, owner, mapping)
    is_made = member.name == ".ctor"
    result = owner if is_made else types.substitute(member.type, mapping)
    shown = '""' if result is types.VOID else show(result, "result")
    written = [each for each in operands if each.ref_kind == "out"]
    given = [each for each in operands if each.ref_kind != "out"]
    is_abstract = member.is_static and relations.is_interface(owner)
    if is_abstract or not (shown and all(each.samples for each in given)):
        return None
    if not all(show(each.type, each.name) for each in written):
        return None
    call = _call(member, owner, operands, result, mapping)
    body = _body(given, written, call, result, shown)
    return Probe(name_of(member), member, given, body, _rows(name_of(member), given))


def _operands(member, owner, mapping):
    has_limits = bool(_WITH_LIMITS.fullmatch(member.owner.full_name))
    found = []
    if not member.is_static and member.name != ".ctor":
        found.append(
            Operand(
                "self", owner, "", tuple(s for s in samples(owner, "", has_limits) if s != "null")
            )
        )
    for parameter in overloads.parameters_of(member):
        type_ = types.substitute(parameter.type, mapping)
        values = samples(type_, parameter.declared_name or parameter.name, has_limits)
        found.append(Operand(parameter.name, type_, parameter.ref_kind.strip("in"), tuple(values)))
    return found


def _call(member, owner, operands, result, mapping):
    values = [f"{each.ref_kind} _{each.name}".lstrip() for each in operands]
    if member.name in _SYMBOLS:
        symbol = _SYMBOLS[member.name]
        return f" {symbol} ".join(values) if values[1:] else symbol + values[0]
    if member.name.startswith("op_"):
        return f"({spell(result)}){values[0]}"
    if member.name == ".ctor":
        return f"new {spell(owner)}({', '.join(values)})"
    target = spell(owner) if member.is_static else values.pop(0)
    if member.name == "this[]":
        return f"{target}[{', '.join(values)}]"
    if not isinstance(member, Method):
        return f"{target}.{member.name}"
    listed = ", ".join(spell(mapping[each]) for each in member.type_parameters)
    return f"{target}.{member.name}{f'<{listed}>' * bool(listed)}({', '.join(values)})"


def _body(given, written, call, result, shown):
    """It gives the result, and then `|name=value` for each operand that has changed."""
    lines = [f"{spell(each.type)} _{each.name} = @{n}@;" for n, each in enumerate(given)]
    lines += [f"{spell(each.type)} _{each.name};" for each in written]
    parts = [shown, *(f'"|{each.name}=" + {show(each.type, f"_{each.name}")}' for each in written)]
    for each in filter(_may_change, given):
        if text := show(each.type, f"_{each.name}"):
            lines.append(f"string old_{each.name} = {text};")
            parts.append(f'Changed("{each.name}", old_{each.name}, {text})')
    lines.append(f"{call};" if result is types.VOID else f"{spell(result)} result = {call};")
    return " ".join([*lines, f"return {' + '.join(parts)};"])


def _may_change(operand):
    type_ = operand.type
    is_fixed = relations.is_primitive(type_) or types.is_named(type_, "System.ReadOnlySpan")
    is_view = types.is_named(type_, "System.Span", "System.Memory", "System.ArraySegment")
    return bool(operand.ref_kind) or is_view or not (is_fixed or types.is_value_type(type_))


def _rows(seed, operands):
    """Every combination, or else each edge by itself and then some at random."""
    counts = [len(each.samples) for each in operands]
    if math.prod(counts) <= _MOST_ROWS:
        rows = list(itertools.product(*map(range, counts)))
    else:
        places = range(len(counts))
        rows = [tuple(n * (at == p) for p in places) for at in places for n in range(counts[at])]
        chance = random.Random(seed)
        rows += [tuple(int(chance.random() * n) for n in counts) for _ in range(_MOST_ROWS // 2)]
    return ["".join(ascii_letters[n] for n in row) or "a" for row in dict.fromkeys(rows)]


def program(probes, catches):
    """`Calls.Run(n, row)` makes one call. Probe `n` stands on the line `n + 2`."""
    makers = {}
    methods = []
    for number, probe in enumerate(probes):
        body = probe.body
        for place, each in enumerate(probe.operands):
            maker = makers.setdefault((spell(each.type), each.samples), f"Sample{len(makers)}")
            body = body.replace(f"@{place}@", f"{maker}(row[{place}])")
        methods.append(f"static string Call{number}(string row) {{ {body} }}")
    for (type_, values), name in makers.items():
        cases = (
            f"if (c == '{c}') return {v};" for c, v in zip(ascii_letters, values[:-1], strict=False)
        )
        methods.append(
            f"static {type_} {name}(char c) {{ {' '.join(cases)} return {values[-1]}; }}"
        )
    run = " ".join(f"case {n}: return Call{n}(row);" for n in range(len(probes)))
    run = f'switch (n) {{ {run} }} return "";'
    if catches:
        run = f'try {{ {run} }} catch (Exception e) {{ return "!" + e.GetType().Name; }}'
    usings = " ".join(f"using System.{name};" for name in _USINGS.split())
    lines = [
        f"using System; {usings} public static class Calls {{",
        *methods,
        f"public static string Run(int n, string row) {{ {run} }}",
        "static string Changed(string name, string old, string now)",
        '    => old == now ? "" : $"|{name}={now}";',
        HELPERS * any("Filled(" in method for method in methods),
        "}",
    ]
    return "\n".join(lines)

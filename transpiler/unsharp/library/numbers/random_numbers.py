"""`Random`, `RandomNumberGenerator` and `HashCode`."""

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import Ranges
from unsharp.library.numbers import refusals
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import equality
from unsharp.lowering.values.text import unspecified
from unsharp.model import bound
from unsharp.model.catalog import LibraryType

random = LibraryType("class System.Random", "random.Random")
random.add("Random()", "random.Random()")
random.add("Random(int Seed)", "SeededRandom({Seed})")
random.add("static Random Shared { get; }", "random.Random()")


def _generator(call: LibraryCall) -> str:
    """The shared generator is the module itself."""
    match call.arguments["self"]:
        case bound.PropertyAccess(member=member) if member.is_library:
            if member.name == "Shared":
                del call.arguments["self"]
                return "random"
    return "{self}"


def _drawn(signature: str, template: str, changes: str = "world") -> None:
    random.add(
        signature, lambda call: template.replace("{self}", _generator(call)), changes=changes
    )


_drawn("int Next()", "{self}.getrandbits(31)")
_drawn("double NextDouble()", "{self}.random()")
_drawn("float NextSingle()", "float32({self}.random())")
_drawn("long NextInt64()", "{self}.getrandbits(63)")
_drawn("long NextInt64(long maxValue)", "random_below({self}, {maxValue})")
_drawn(
    "long NextInt64(long minValue, long maxValue)",
    "{minValue} + random_below({self}, {maxValue} - {minValue})",
)
_CHOICES = "{choices}[{self}.randrange(len({choices}))] for _ in range({length})"
_drawn("T[] GetItems<T>(T[] choices, int length)", f"[{_CHOICES}]")
_drawn("T[] GetItems<T>(ReadOnlySpan<T> choices, int length)", f"[{_CHOICES}]")
_drawn("string GetString(ReadOnlySpan<char> choices, int length)", f'"".join({_CHOICES})')
_drawn("void NextBytes(byte[] buffer)", "{buffer}[:] = {self}.randbytes(len({buffer}))", "buffer")
_drawn("void Shuffle<T>(T[] values)", "{self}.shuffle({values})", "values")
_drawn("void Shuffle<T>(Span<T> values)", "{self}.shuffle({values})", "values")


@random.rule("int Next(int maxValue)", "int Next(int minValue, int maxValue)", changes="world")
def _next(call: LibraryCall) -> str:
    """An empty range gives its start in .NET, and raises in Python."""
    generator, ranges = _generator(call), call.ctx.fact(Ranges)
    stop = call.arguments["maxValue"]
    if "minValue" not in call:
        size = refusals.not_negative(call, "maxValue")
        return f"{generator}.randrange({size}{'' if ranges.of(stop)[0] > 0 else ' or 1'})"
    if ranges.is_ordered(call.arguments["minValue"], stop, gap=1):
        return f"{generator}.randrange({{minValue}}, {{maxValue}})"
    message = "'minValue' cannot be greater than maxValue. (Parameter 'minValue')"
    check = refusals.refusing(call, "{minValue} > {maxValue}", "ArgumentOutOfRange", repr(message))
    return f"{check}{{minValue}} + {generator}.randrange({{maxValue}} - {{minValue}} or 1)"


secure = LibraryType("abstract class System.Security.Cryptography.RandomNumberGenerator")
secure.add(
    "static int GetInt32(int toExclusive)", "secrets.randbelow({toExclusive})", changes="world"
)
secure.add(
    "static int GetInt32(int fromInclusive, int toExclusive)",
    "{fromInclusive} + secrets.randbelow({toExclusive} - {fromInclusive})",
    changes="world",
)
secure.add(
    "static byte[] GetBytes(int count)", "list(secrets.token_bytes({count}))", changes="world"
)
secure.add(
    "static void Fill(Span<byte> data)",
    "{data}[:] = secrets.token_bytes(len({data}))",
    changes="data",
)

hash_code = LibraryType("struct System.HashCode", "list", "list[object]", default="[]")
hash_code.add("int ToHashCode()", "int32(hash(tuple({self})))")


def _hashable(call: LibraryCall, name: str) -> core.Expr:
    value = call.arguments[name]
    is_plain = equality.is_native(call.ctx, value.type)
    return call.ctx.value(value) if is_plain else equality.hash_code(call.ctx, value)


@hash_code.rule("void Add<T>(T value)")
def _add(call: LibraryCall) -> core.Expr:
    return call.fill("{self}.append({value})", value=_hashable(call, "value"))


hash_code.add(
    "void Add<T>(T value, IEqualityComparer<T>? comparer)",
    "{self}.append({comparer}.get_hash_code({value}) if {comparer} else hash_code({value}))",
)


def _combine(call: LibraryCall) -> core.Expr:
    unspecified.warn_if_shown(call.ctx, call.node)
    parts = [_hashable(call, name) for name in call.arguments]
    combined = build.call("hash", build.display("tuple", *parts))
    # Python's own `__hash__` takes any size.
    member, user = call.ctx.frame.method, call.ctx.program.parent(call.node)
    is_own_hash = member and member.name == "GetHashCode" and isinstance(user, bound.Return)
    return combined if is_own_hash else build.call("int32", combined)


for count in range(1, 9):
    kinds = ", ".join(f"T{n + 1}" for n in range(count))
    values = ", ".join(f"T{n + 1} value{n + 1}" for n in range(count))
    hash_code.add(f"static int Combine<{kinds}>({values})", _combine)

"""`Random`, `RandomNumberGenerator`, `Guid` and `HashCode`."""

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.ranges import Ranges
from unsharp.library.numbers import members, refusals
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.operators import equality
from unsharp.lowering.untranslated import untranslated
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
    if ranges.of(call.arguments["minValue"])[1] < ranges.of(stop)[0]:
        return f"{generator}.randrange({{minValue}}, {{maxValue}})"
    message = "'minValue' cannot be greater than maxValue. (Parameter 'minValue')"
    check = refusals.refusing(call, "{minValue} > {maxValue}", "ArgumentOutOfRange", repr(message))
    return f"{check}{{minValue}} + {generator}.randrange({{maxValue}} - {{minValue}} or 1)"


secure = LibraryType("static class System.Security.Cryptography.RandomNumberGenerator")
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

guid = LibraryType(
    "struct System.Guid : IComparable<Guid>, IEquatable<Guid>",
    "uuid.UUID",
    default="uuid.UUID(int=0)",
)
guid.add("static readonly Guid Empty", "uuid.UUID(int=0)")
guid.add("static Guid NewGuid()", "uuid.uuid4()", changes="world")
guid.add("static bool operator ==(Guid a, Guid b)", "{a} == {b}")
guid.add("static bool operator !=(Guid a, Guid b)", "{a} != {b}")
guid.add("bool Equals(Guid g)", members.equals)
guid.add("override string ToString()", "str({self})")
guid.add("int CompareTo(Guid value)", "({self} > {value}) - ({self} < {value})")
guid.add("Guid(byte[] b)", "uuid.UUID(bytes_le=bytes({b}))")
guid.add("byte[] ToByteArray()", "list({self}.bytes_le)")


_GUID_SHAPE = '"(?i) *[{(]?[0-9a-f]{8}(-?[0-9a-f]{4}){4}[0-9a-f]{8}[)}]? *"'


@guid.rule("Guid(string input)", "static Guid Parse(string input)")
def _parse_guid(call: LibraryCall) -> str:
    condition = f"not re.fullmatch({_GUID_SHAPE}, {{input}})"
    message = '"Unrecognized Guid format."'
    is_bare = "(" not in (call.constant("input") or "(")
    made = "uuid.UUID({input})" if is_bare else 'uuid.UUID({input}.strip("() "))'
    return refusals.refusing(call, condition, "Format", message) + made


@guid.rule("static bool TryParse(string input, out Guid result)")
def _try_parse_guid(call: LibraryCall) -> str:
    value = 'uuid.UUID({input}.strip("() ")) if is_guid else uuid.UUID(int=0)'
    test = f'bool(re.fullmatch({_GUID_SHAPE}, {{input}} or ""))'
    return f"is_guid = {test}\n{{result}} = {value}\nis_guid"


@guid.rule("string ToString(string format)")
def _guid_text(call: LibraryCall) -> core.Expr | str:
    given = call.value("format")
    letter = str(given.value or "D").upper() if isinstance(given, core.Constant) else ""
    if letter == "X":
        return untranslated(call.ctx, call.node.span, "the format X of a Guid")
    forms = {"N": "{self}.hex", "D": "str({self})", "B": '"{" + str({self}) + "}"'}
    forms["P"] = '"(" + str({self}) + ")"'
    choice = ", ".join(f'"{letter}": {form}' for letter, form in forms.items())
    general = f'{{ {choice} }}[({{format}} or "D").upper()]'
    return forms.get(letter, general)


hash_code = LibraryType("struct System.HashCode", "list", "list[object]", default="[]")
hash_code.add("int ToHashCode()", "int32(hash(tuple({self})))")


def _hashable(call: LibraryCall, name: str) -> core.Expr:
    value = call.arguments[name]
    is_plain = equality.is_native(call.ctx, value.type)
    return call.ctx.value(value) if is_plain else equality.hash_code(call.ctx, value)


@hash_code.rule("void Add<T>(T value)")
def _add(call: LibraryCall) -> core.Expr:
    return call.fill("{self}.append({value})", value=_hashable(call, "value"))


def _combine(call: LibraryCall) -> core.Expr:
    parts = [_hashable(call, name) for name in call.arguments]
    return build.call("hash", build.display("tuple", *parts))


for count in range(1, 9):
    kinds = ", ".join(f"T{n + 1}" for n in range(count))
    values = ", ".join(f"T{n + 1} value{n + 1}" for n in range(count))
    hash_code.add(f"static int Combine<{kinds}>({values})", _combine)

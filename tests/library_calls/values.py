"""For a type: C# for some of its values, the most ordinary first, and C# that shows one."""

from unsharp.binding.rules import relations
from unsharp.model import types
from unsharp.model.symbols import Field
from unsharp.model.types import ArrayType, NamedType, NullableType, TupleType

_REALS = "2.5 0 -1.5 1 0.1 3.5 -0.0 100 1e15 1e-7 1e30 1234.5678 NaN PositiveInfinity MinValue"
_TEXTS = [
    *('"banana"', '"an"', '""', "null", '"a"', '" Straße, É "', '"12"', '"-1.5"', '"A"'),
    *('"true"', '"a,b,,c"', '"99999999999"', '" 7 "', '"ff"', '"2024-02-29"', '"1:02:03"'),
]
# By a parameter's name.
_SPECIAL_TEXTS = {
    **dict.fromkeys(("message", "paramName", "objectName", "fileName"), ('"text"', '""')),
    "format": ['"G"', '""', "null", '"D"', '"N2"', '"x"', '"F1"', '"0.0#"', '"d"', '"{0}|{0,4}"'],
    "pattern": ['"a"', '"(an)+"', '""', "null", '"^.|\\\\d"', '"("', '"(?<x>a)(z)?"'],
    "path": ['"a/b.txt"', '"b"', '""', "null", '"/"', '"/a/b/"', '".x"', '"a.b/c."', '"a//b.c.d"'],
}
_MOMENTS = ("2024, 2, 29, 13, 5, 7, 250", "1999, 12, 31, 0, 0, 0, 0", "2024, 1, 31, 23, 59, 59, 0")
_NAMED = {
    "Boolean": ["true", "false"],
    "Char": ["'a'", "'7'", "' '", "'É'", "','", "'n'", "'\\0'", "'ß'", "'٣'", "'\\uffff'"],
    "Object": ["2", '"an"', "null", "2.5", "true", "'a'", "7L"],
    "Decimal": ["2.5m", "0m", "-1.50m", "3m", "0.001m", "1234.5678m", "decimal.MaxValue"],
    "BigInteger": [
        f'BigInteger.Parse("{n}")' for n in (12, 0, -7, 1, 255, 2**64 + 1, -(2**31) - 1)
    ],
    "Complex": [f"new Complex({n})" for n in ("3, 4", "0, 0", "-1, 0", "0.5, -2")],
    "DateTime": [
        *(f"new DateTime({each})" for each in _MOMENTS),
        f"new DateTime({_MOMENTS[0]}, DateTimeKind.Utc)",
        "DateTime.MinValue",
    ],
    "DateTimeOffset": [
        f"new DateTimeOffset({each}, TimeSpan.FromHours({hours}))"
        for each, hours in zip(_MOMENTS, (2, 0, -5.5), strict=True)
    ],
    "DateOnly": ["new DateOnly(2024, 2, 29)", "new DateOnly(1999, 12, 31)", "DateOnly.MaxValue"],
    "TimeOnly": ["new TimeOnly(13, 5, 7, 250)", "new TimeOnly(0, 0)", "new TimeOnly(23, 59, 59)"],
    "TimeSpan": [
        f"new TimeSpan({n})" for n in ("2, 0, 0", "0, 0, 0", "-1, 2, 3, 4, 500", "9, 0, 1, 0")
    ],
    "Guid": ['Guid.Parse("ca761232-ed42-11ce-bacd-00aa0057b223")', "Guid.Empty"],
    "Version": ["new Version(1, 2)", "new Version(1, 2, 0, 7)", "null"],
    "Index": ["new Index(1)", "^1", "^0", "new Index(9)"],
    "Range": ["1..3", "..", "^2..", "3..1", "2..9"],
    "StringBuilder": ['new StringBuilder("banana")', "new StringBuilder()", "null"],
    "IFormatProvider": ["CultureInfo.InvariantCulture", "null"],
    "CultureInfo": ["CultureInfo.InvariantCulture"],
    "Encoding": ["Encoding.UTF8", "Encoding.ASCII", "Encoding.Unicode"],
    "StringComparer": ["StringComparer.OrdinalIgnoreCase", "StringComparer.InvariantCulture"],
    "Regex": ['new Regex("a(n)?")', 'new Regex("(?<x>\\\\d*)")'],
    "BitArray": ["new BitArray(new[] { true, false, true })", "new BitArray(3)", "new BitArray(0)"],
    "Array": ["new[] { 3, 1, 2, 1 }", "new int[0]", "new[] { 1, 2, 5, 7, 9, 9 }", "null"],
    "MemoryStream": [
        "Filled(new MemoryStream())",
        "new MemoryStream(new byte[] { 1, 97, 2, 0, 7 })",
    ],
    "StringReader": ['new StringReader("ab\\ncd\\r\\n")', 'new StringReader("")'],
    "BinaryReader": ["new BinaryReader(Filled(new MemoryStream()))"],
    "StringWriter": ["new StringWriter()"],
    "BinaryWriter": ["new BinaryWriter(new MemoryStream())"],
    "Exception": ['new FormatException("cause")', "null"],
    "CaseInsensitiveComparer": ["new CaseInsensitiveComparer()"],
    "IStructuralEquatable": ["Tuple.Create(1, 2)", "new[] { 2 }"],
    "IStructuralComparable": ["Tuple.Create(1, 2)", "new[] { 2 }"],
    "Enum": ["DayOfWeek.Monday", "DayOfWeek.Saturday"],
    "Match": ['Regex.Match("banana", "(a)(?<x>n)(z)?")', 'Regex.Match("b", "a")'],
    "DictionaryEntry": ['new DictionaryEntry(1, "a")'],
    "TextInfo": ["CultureInfo.InvariantCulture.TextInfo"],
    "CancellationToken": ["CancellationToken.None"],
}
_NAMED |= {"Stream": _NAMED["MemoryStream"], "TextReader": _NAMED["StringReader"]}
_NAMED |= {"TextWriter": _NAMED["StringWriter"]}
_UNTYPED = {
    **dict.fromkeys(("ArrayList", "IList", "ICollection", "IEnumerable"), "ArrayList"),
    "Queue": "Queue",
    "Stack": "Stack",
}
_UNTYPED_MAPS = {"Hashtable": "Hashtable", "SortedList": "SortedList", "IDictionary": "Hashtable"}
# The class that is made for an interface.
_CLASSES = {
    **dict.fromkeys(("IEnumerable", "ICollection", "IList", "IReadOnlyList"), "List"),
    "IReadOnlyCollection": "List",
    "ISet": "HashSet",
    "IReadOnlySet": "HashSet",
    **dict.fromkeys(("IDictionary", "IReadOnlyDictionary"), "Dictionary"),
}
_FROM_ITEMS = (
    *("List", "HashSet", "SortedSet", "Queue", "Stack", "LinkedList", "ObservableCollection"),
    *("ConcurrentQueue", "ConcurrentStack", "ReadOnlyCollection", "ArraySegment", "Span"),
    *("ReadOnlySpan", "Memory", "ReadOnlyMemory"),
)
_FROM_PAIRS = ("Dictionary", "SortedDictionary", "SortedList", "OrderedDictionary")
_FROM_PAIRS += ("ConcurrentDictionary",)
_SHOWN_BY_FORMAT = {"DateTime": ":o", "DateTimeOffset": ":o", "TimeOnly": ":o", "DateOnly": ":o"}
_SHOWN_BY_FORMAT |= dict.fromkeys(("BigInteger", "Complex", "TimeSpan", "Guid", "Version"), "")
_SHOWN_BY_FORMAT |= dict.fromkeys(("StringBuilder", "StringWriter", "Index", "Range"), "")
_SHOWN_BY_FORMAT |= dict.fromkeys(("Object", "Boolean", "Match", "Group"), "")

_STRUCTURAL = "StructuralComparisons.StructuralEqualityComparer"

HELPERS = """
    static MemoryStream Filled(MemoryStream stream)
    {
        stream.Write(new byte[] { 2, 97, 98, 200, 1, 0, 0, 64, 9 }, 0, 9);
        stream.Position = 0;
        return stream;
    }
"""


def spell(type_):
    match type_:
        case NamedType(definition, arguments) if definition not in types.KEYWORDS:
            inherited = len(definition.owner.type_parameters) if definition.owner else 0
            outer = definition.namespace
            if definition.owner:
                outer = spell(NamedType(definition.owner, arguments[:inherited]))
            own = ", ".join(map(spell, arguments[inherited:]))
            return f"{outer}.{definition.name}" + f"<{own}>" * bool(own)
        case ArrayType(element, rank):
            return f"{spell(element)}[{',' * (rank - 1)}]"
        case NullableType(underlying):
            return f"{spell(underlying)}?"
        case TupleType(elements):
            listed = ", ".join(map(spell, elements))
            return f"({listed})" if elements[1:] else f"ValueTuple<{listed}>"
    return str(type_)


def samples(type_, name="", has_limits=False):
    """Empty if there are none. `has_limits` adds integers that would be too large as a size."""
    if types.is_integer(type_):
        least, most = types.INTEGER_LIMITS[type_]
        numbers = [1, 2, 0, -1, 3, 6, 16, *([-7, 1000, least, most] if has_limits else [])]
        return [f"({type_})({n})" for n in dict.fromkeys(numbers) if least <= n <= most]
    if types.is_floating(type_):
        suffix = "f" if type_ == types.FLOAT else "d"
        return [f"{type_}.{n}" if n[0].isalpha() else n + suffix for n in _REALS.split()]
    match type_:
        case types.STRING:
            return list(_SPECIAL_TEXTS.get(name.rstrip("1234").removesuffix("s"), _TEXTS))
        case NullableType(underlying):
            plain = samples(underlying, name, has_limits)[:4]
            return plain and [*plain[:2], "null", *plain[2:]]
        case ArrayType(element, 1):
            return [f"new {spell(element)}[] {{ {row} }}" for row in _rows(element, name)] + [
                "null"
            ] * bool(samples(element))
        case TupleType(elements) if elements[1:]:
            return [f"({', '.join(row)})" for row in zip(*map(samples, elements), strict=False)][:4]
        case NamedType():
            return _of_named(type_, name)
    return []


def _rows(element, name=""):
    """The items of a few collections: unsorted with a tie, none, and more."""
    if not (known := samples(element, name)):
        return []
    known = [each for each in known if each != "null"] if name == "keys" else known
    picks = [(1, 0, 4, 0), (), (2, 0, 1, 4, 5, 6, 6, 6), (3,)]
    return [", ".join(known[n % len(known)] for n in pick) for pick in picks]


def _of_named(type_, parameter):
    name, arguments = type_.definition.name, type_.arguments
    if relations.is_enum(type_):
        table = type_.definition.table
        names = [entry.signature.split()[0] for entry in table.entries] if table else []
        fields = [m for n in names for m in type_.definition.named(n) if isinstance(m, Field)]
        return [f"{spell(type_)}.{field.name}" for field in fields[:8]]
    if signature := relations.signature_of(type_):
        return _functions(signature)
    if not arguments:
        return _of_untyped(name) or _NAMED.get(name, [])
    if name == "ReadOnlySpan" and arguments[0] == types.CHAR:
        return [each for each in samples(types.STRING, parameter) if each != "null"]
    listed = ", ".join(map(spell, arguments))
    if name == "IComparer":
        return [
            "null",
            f"Comparer<{listed}>.Create((a, b) => Comparer<{listed}>.Default.Compare(b, a))",
        ]
    if name == "IEqualityComparer":
        return ["null", *["StringComparer.OrdinalIgnoreCase"] * (arguments[0] == types.STRING)]
    if name in ("KeyValuePair", "Tuple"):
        rows = zip(*map(samples, arguments), strict=False)
        return [f"new {name}<{listed}>({', '.join(row)})" for row in rows][:4]
    class_ = _CLASSES.get(name, name)
    nothing = ["null"] * types.can_be_null(type_)
    if class_ in _FROM_ITEMS and (rows := _rows(arguments[0])):
        return [f"new {class_}<{listed}>(new {listed}[] {{ {row} }})" for row in rows] + nothing
    if name in ("Collection", "ConcurrentBag"):
        return [f"new {name}<{listed}> {{ {row} }}" for row in _rows(arguments[0])]
    if name == "PriorityQueue":
        return [f"new {name}<{listed}>({row})" for row in ("new[] { (7, 2), (8, 1), (9, 3) }", "")]
    if name.startswith(("Immutable", "Frozen", "ReadOnly")) and name.endswith("Dictionary"):
        plain = f'new Dictionary<{listed}> {{ ["an"] = 2, ["a"] = 1 }}'
        return [f"{plain}.AsReadOnly()" if name[0] == "R" else f"{plain}.To{name}()"]
    if class_ in _FROM_PAIRS:
        keys = [each for each in samples(arguments[0]) if each != "null"]
        pairs = [f"[{k}] = {v}" for k, v in zip(keys, samples(arguments[1]), strict=False)]
        return [f"new {class_}<{listed}> {{ {', '.join(pairs[:n])} }}" for n in (3, 0)] + nothing
    if name.startswith(("Immutable", "Frozen")) and name.endswith(("Array", "List", "Set")):
        return [f"new {listed}[] {{ {row} }}.To{name}()" for row in _rows(arguments[0])]
    return []


def _of_untyped(name):
    if name in _UNTYPED:
        rows = ("3, 2, 5, 2", "", '"an", null, "a"')
        return [f"new {_UNTYPED[name]}(new object[] {{ {row} }})" for row in rows]
    if name in _UNTYPED_MAPS:
        return [f"new {_UNTYPED_MAPS[name]} {{ {row} }}" for row in ('[5] = "an", [2] = 2', "")]
    return {"IComparer": ["Comparer.Default"], "IEqualityComparer": [_STRUCTURAL]}.get(name, [])


def _functions(signature):
    names = [f"p{n}" for n in range(len(signature.parameters))]
    numbers = [n for n, t in zip(names, signature.parameters, strict=True) if t == types.INT]
    total = " + ".join(numbers) or "1"
    if signature.result is types.VOID:
        bodies = ["{ }"]
    elif signature.invoke.owner.name == "Comparison":
        bodies = ["p1.CompareTo(p0)"]
    elif signature.result == types.BOOL:
        bodies = [f"({total}) % 2 == 0", "false"]
    elif signature.result == types.STRING:
        bodies = [f'"k" + ({total}) % 3']
    elif types.is_numeric(types.without_nullable(signature.result)):
        bodies = [f"({spell(signature.result)})(({total}) % 3)"]
    else:
        bodies = samples(signature.result)[:1]
    is_plain = not any(signature.ref_kinds)
    return [f"({', '.join(names)}) => {body}" for body in bodies if is_plain]


def show(type_, value, depth=0):
    """C# for the text of a variable's value. None if there is no way."""
    if type_ == types.CHAR:
        return f'$"{{(int){value}}}"'
    if types.is_numeric(type_) or relations.is_enum(type_):
        return f'$"{{{value}}}"'
    if isinstance(type_, NullableType):
        inner = show(type_.underlying, f"{value}.Value", depth)
        return inner and f'({value} == null ? "null" : {inner})'
    text = _show_present(type_, value, depth)
    return text and (f'({value} == null ? "null" : {text})' if types.can_be_null(type_) else text)


def _show_present(type_, value, depth):
    name = type_.definition.name if isinstance(type_, NamedType) else ""
    if type_ == types.STRING:
        return f'"`" + {value} + "`"'
    if name in _SHOWN_BY_FORMAT:
        return f'$"{{{value}{_SHOWN_BY_FORMAT[name]}}}"'
    if name in ("Stream", "MemoryStream"):
        held = f"string.Join(',', ((MemoryStream){value}).ToArray())"
        return f'({value}.CanRead ? {value}.Position : -1) + ":" + {held}'
    if name.endswith("Exception"):
        return f"{value}.GetType().Name + {value}.Message + {value}.InnerException?.Message"
    if name == "BinaryWriter":
        return f"string.Join(',', ((MemoryStream){value}.BaseStream).ToArray())"
    if name == "PriorityQueue":  # Which of two ties comes first is not specified.
        return f'$"{{{value}.Count}}"'
    if name == "LinkedListNode":
        return show(type_.arguments[0], f"{value}.Value", depth)
    if name == "TextWriter":
        return f"{value}.ToString()"
    if isinstance(type_, TupleType) or name in ("KeyValuePair", "Tuple"):
        parts = relations.components(type_)
        fields = ("Key", "Value") if name == "KeyValuePair" else [f"Item{n}" for n in range(1, 8)]
        shown = [show(t, f"{value}.{f}", depth) for t, f in zip(parts, fields, strict=False)]
        return all(shown) and ' + "/" + '.join(shown)
    if name in ("Span", "ReadOnlySpan", "Memory", "ReadOnlyMemory"):
        return _show_present(ArrayType(type_.arguments[0]), f"{value}.ToArray()", depth)
    return _show_items(type_, name, value, depth)


def _show_items(type_, name, value, depth):
    item, element = f"item{depth}", types.element_type(type_)
    if name == "GroupCollection" or (isinstance(type_, ArrayType) and type_.rank > 1):
        return None
    if name in _UNTYPED_MAPS and not element:
        texts = f'{value}.Keys.Cast<object>().Select({item} => $"{{{item}}}/{{{value}[{item}]}}")'
    elif (name in _UNTYPED or name in ("Array", "BitArray")) and not element:
        texts = f'{value}.Cast<object>().Select({item} => $"{{{item}}}")'
    elif inner := element and show(element, item, depth + 1):
        texts = f"{value}.Select({item} => {inner})"
    else:
        return None
    is_unordered = name in ("Hashtable", "IDictionary", "ICollection") or (
        name.endswith(("Set", "Dictionary", "Bag"))
        and "Sorted" not in name
        and "Ordered" not in name
    )
    ordered = ".Order(StringComparer.Ordinal)" * is_unordered
    key = show(type_.arguments[0], f"{value}.Key") + " + " if name == "IGrouping" else ""
    return f'{key}"[" + string.Join(",", {texts}{ordered}) + "]"'

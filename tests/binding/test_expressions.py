"""The types, constants and overloads that expressions get. The C# compiler can confirm each."""

from decimal import Decimal

import pytest

from tests.binding.programs import bind_valid, value_of
from unsharp.cli.dotnet import find_sdk
from unsharp.model import bound

LOCALS = """
byte b = 1; char c = 'c'; short s = 1; int i = 1; uint u = 1; long l = 1; ulong ul = 1;
float f = 1; decimal m = 1; int? n = 1; bool? maybe = null; string text = ""; Day day = Day.Mon;
int[] numbers = [1]; List<string> words = []; Meters meters = 1.0; object item = 1;
"""
DECLARATIONS = """
enum Day : byte { Mon, Tue = Mon + 2, Wed }
struct Meters
{
    public static implicit operator Meters(double value) => default;
    public static implicit operator double(Meters value) => 0;
    public static Day operator -(Meters a, Meters b) => Day.Mon;
}
class Animal { public long Feed(int amount) => 0; public virtual Animal Twin() => this; }
class Cat : Animal { public char Feed(double amount) => ' '; public override Cat Twin() => this; }
static class Pick
{
    public static long Wide(long n) => 0;
    public static ulong Wide(ulong n) => 0;
    public static float Wide(float n) => 0;
    public static int Form(params int[] all) => 0;
    public static char Form<T>(T one, int more = 0) => ' ';
    public static int Run(Func<int> f) => 0;
    public static double Run(Func<double> f) => 0;
    public static char Run(Action f) => ' ';
    public static int Read(Func<string, int> f) => 0;
    public static char Read(Func<int[], int> f, bool unused = false) => ' ';
    public static int Items(ReadOnlySpan<int> items) => 0;
    public static char Items(IEnumerable<int> items) => ' ';
    public static T Either<T>(T a, T b) => a;
    public static C Chain<A, B, C>(A a, Func<B, C> last, Func<A, B> first) => last(first(a));
    extension<T>(IEnumerable<T> items) { public T Head => items.First(); }
}
"""
TYPES = {
    "b + b": "int",
    "c + 1": "int",
    "u + 1": "uint",
    "u + s": "long",
    "-u": "long",
    "ul * u": "ulong",
    "ul + f": "float",
    "m + l": "decimal",
    "b << 1": "int",
    "-2147483648": "int",
    "n + l": "long?",
    "n < 1": "bool",
    "maybe & true": "bool?",
    "n ?? l": "long",
    "text?.Length": "int?",
    "day + 1": "Day",
    "day - day": "byte",
    "meters + 1": "double",
    "meters - meters": "Day",
    "(Meters?)meters - meters": "Day?",
    "i > 0 ? b : l": "long",
    "i > 0 ? ul : 0": "ulong",
    "i switch { 0 => i, 1 => 2.5, _ => throw null }": "double",
    "new[] { 1, 2L }": "long[]",
    "numbers[1..]": "int[]",
    "words[^1]": "string",
    "(i, name: text).name": "string",
    "Pick.Wide(i)": "long",
    "Pick.Wide(u)": "long",
    "Pick.Wide(ul)": "ulong",
    "Pick.Form(1)": "char",
    "Pick.Form(1, 2)": "int",
    "Pick.Form(1, 2, 3)": "int",
    "Pick.Run(() => 1)": "int",
    "Pick.Run(() => f)": "double",
    "Pick.Run(() => { })": "char",
    "Pick.Read(x => x.Rank)": "char",
    "Pick.Items([1])": "int",
    "Pick.Items(new List<int>())": "char",
    "Pick.Either(i, l)": "long",
    "Pick.Either(new Cat(), new Animal())": "Animal",
    "Pick.Chain(text, x => x / 2.0, x => x.Length)": "double",
    "new Cat().Feed(1)": "char",
    "new Cat().Twin()": "Cat",
    "words.Head": "string",
    "words.Select(int.Parse)": "IEnumerable<int>",
    "words.Sum(w => w.Length * m)": "decimal",
    "numbers.Select((x, at) => (x, at)).First().at": "int",
    "from w in words let k = w.Length from x in numbers select x * f + k": "IEnumerable<float>",
    "from w in words group w.Length by w[0]": "IEnumerable<IGrouping<char, int>>",
    "(int x) => x * l": "Func<int, long>",
    "async () => await Task.FromResult(c)": "Func<Task<char>>",
}
CONSTANTS = {
    "-7 / 2": -3,
    "-7 % 2": -1,
    "1 << 33": 2,
    "-1 >>> 28": 15,
    "~0u": 2**32 - 1,
    "unchecked((byte)300)": 44,
    "unchecked(int.MaxValue + 1)": -(2**31),
    "(int)-2.9": -2,
    "(char)('a' + 1)": "b",
    "1f / 3": 0.3333333432674408,
    "-1.0 / 0": float("-inf"),
    "1m / 3": Decimal("0.3333333333333333333333333333"),
    "(int)Day.Wed": 3,
    '"a" + null + nameof(Day.Mon)': "aMon",
    '$"{"a"}b" == "ab"': True,
    "sizeof(long) > 4 ? 1 : 2L": 1,
}


def bound_value(expression: str) -> bound.Expr:
    return value_of(
        bind_valid(f"{LOCALS} var result = {expression}; result = result; {DECLARATIONS}")
    )


@pytest.mark.parametrize("expression", TYPES)
def test_type(expression):
    assert repr(bound_value(expression).type) == TYPES[expression]


@pytest.mark.parametrize("expression", CONSTANTS)
def test_constant(expression):
    constant = bound_value(expression).constant
    assert (type(constant), constant) == (type(CONSTANTS[expression]), CONSTANTS[expression])


def test_the_compiler_gives_the_same_types(tmp_path):
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK")
    # A `ref` converts to nothing, so this compiles only if each type is exact.
    checks = (f"{{ var v = {text}; ref {type_} r = ref v; }}" for text, type_ in TYPES.items())
    assert sdk.compile({"Types.cs": LOCALS + "\n".join(checks) + DECLARATIONS}, tmp_path).exists()


def test_each_step_of_a_conversion_is_a_node():
    value = bound_value("(long?)(Meters)i")
    steps = []
    while isinstance(value, bound.Convert):
        steps.append(f"{value.kind.name} {value.type}")
        value = value.operand
    assert steps == [
        "NULLABLE long?",
        "NUMERIC long",
        "USER double",
        "USER Meters",
        "NUMERIC double",
    ]


def test_arguments_stay_in_the_order_of_the_source():
    call = bound_value("Pick.Form(more: 1, one: text)")
    assert [argument.parameter.name for argument in call.arguments] == ["more", "one"]
    assert repr(call.type_arguments) == "(string,)"


def test_expanded_params_are_one_collection():
    (argument,) = bound_value("Pick.Form(1, 2, 3)").arguments
    assert argument.value.is_params
    assert [item.constant for item in argument.value.items] == [1, 2, 3]

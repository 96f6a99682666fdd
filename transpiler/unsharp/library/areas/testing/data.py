"""The types that hold the data of tests, and xUnit's output."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts
from unsharp.model.suites import CHECKS

check = LibraryType(f"static class {CHECKS}")
check.add("static IEnumerable<T> Data<T>(IEnumerable<T> rows)", "{rows}", keeps="rows")
check.add(
    "static IEnumerable<int> Range(int start, int end, int step)",
    lambda call: "range({start}, {end}" + (")" if call.constant("step") == 1 else ", {step})"),
)
for _signature, _python in {
    "long[] RandomIntegers(long low, long high, int count)": (
        "[random.randrange({low}, {high}) for _ in range({count})]"
    ),
    "long[] RandomDistinct(long low, long high, int count)": (
        "random.sample(range({low}, {high}), {count})"
    ),
    "double[] RandomFloats(double low, double high, int count)": (
        "[random.uniform({low}, {high}) for _ in range({count})]"
    ),
}.items():
    check.add(f"static {_signature}", _python)


def _theory_data(count: int) -> list[LibraryType]:
    """A list of tuples, or of bare values if there is one."""
    names = [f"T{number}" for number in range(1, count + 1)]
    listed = ", ".join(names)
    row_hint = f"tuple[{', '.join(f'{{{name}}}' for name in names)}]"
    parameters = ", ".join(f"{name} {name.lower()}" for name in names)
    row = f"({', '.join(f'{{{name.lower()}}}' for name in names)},)"
    if count == 1:
        row_hint, row = "{T1}", "{t1}"
    header = f"class Xunit.TheoryData<{listed}> : IEnumerable<object[]>"
    table = LibraryType(header, "list", f"list[{row_hint}]")
    table.add("TheoryData()", "[]")
    table.add(f"void Add({parameters})", f"{{self}}.append({row})")
    if count == 1:
        table.add("TheoryData(IEnumerable<T1> values)", "list({values})")
        table.add("TheoryData(params T1[] values)", "list({values})")
    return [table]


theory_data = [table for count in range(1, 11) for table in _theory_data(count)]
contracts("Xunit.TheoryData", reads="", calls="")

case = LibraryType("class NUnit.Framework.TestCaseData", hint="Any")
contracts("NUnit.Framework.TestCaseData", reads="", calls="")


@case.rule("TestCaseData(object? value)", "TestCaseData(params object?[] values)")
def _case(call: LibraryCall) -> str:
    is_one = "value" in call or bound.is_null(call.argument("values"))
    return f"pytest.param({'{value}' if 'value' in call else 'None' if is_one else '*{values}'})"


def _changed(call: LibraryCall, addition: core.Expr) -> core.Expr:
    """A case cannot be changed, so each call of a chain gives another."""
    made = call.value("self")
    if isinstance(made, core.Call) and getattr(made.function, "name", "") == "param":
        made.arguments.append(addition)
        made.arguments.sort(key=lambda argument: isinstance(argument, core.Keyword))
        return made
    return build.call("changed_case", made, addition)


case.add("TestCaseData Returns(object? result)", lambda call: _changed(call, call.value("result")))
case.add(
    "TestCaseData SetName(string name)",
    lambda call: _changed(call, core.Keyword("id", call.value("name"))),
)
for _name in ("Ignore", "Explicit"):
    case.add(
        f"TestCaseData {_name}(string reason)",
        lambda call: _changed(
            call,
            core.Keyword("marks", py("pytest.mark.skip(reason={why})", why=call.value("reason"))),
        ),
    )
for _name in ("SetDescription", "SetCategory"):
    case.add(f"TestCaseData {_name}(string text)", "{self}")

output = LibraryType("interface Xunit.Abstractions.ITestOutputHelper", hint="TextIO")
output.add("void WriteLine(string text)", "print({text}, file={self})", changes="world")
output.add(
    "void WriteLine(string format, params object[] values)",
    "print(format_composite({format}, *{values}), file={self})",
    changes="world",
)

# A class lists these only to be given their argument, which its constructor shows as well.
markers = [
    LibraryType("interface Xunit.IClassFixture<T>"),
    LibraryType("interface Xunit.ICollectionFixture<T>"),
    LibraryType("class Microsoft.VisualStudio.TestTools.UnitTesting.TestContext", hint="Any"),
]
lifetime = LibraryType("interface Xunit.IAsyncLifetime")
lifetime.add("Task InitializeAsync()", "{self}.initialize_async()", changes="self")
lifetime.add("Task DisposeAsync()", "{self}.dispose_async()", changes="self")


randomizer = LibraryType("class NUnit.Framework.Internal.Randomizer : Random", "random.Random")
randomizer.add("Randomizer()", "random.Random()")
randomizer.add("Randomizer(int seed)", "SeededRandom({seed})")
randomizer.add("static Randomizer CreateRandomizer()", "random.Random()")
for _signature, _python in {
    "bool NextBool()": "{self}.random() < 0.5",
    "byte NextByte()": "{self}.randrange(255)",
    "double NextDouble(double max)": "{self}.uniform(0, {max})",
    "double NextDouble(double min, double max)": "{self}.uniform({min}, {max})",
    "string GetString(int length = 25)": (
        '"".join({self}.choices(string.ascii_letters + string.digits + "_", k={length}))'
    ),
    "string GetString(int length, string chars)": '"".join({self}.choices({chars}, k={length}))',
}.items():
    randomizer.add(_signature, _python, changes="world")

# It gathers failures to report them together, where pytest stops at the first.
scope = LibraryType("class FluentAssertions.Execution.AssertionScope : IDisposable", "ExitStack")
scope.add("AssertionScope()", "ExitStack()")
scope.add("AssertionScope(string context)", "ExitStack()")
scope.add("void Dispose()", "{self}.close()")


extensions = LibraryType("static class Xunit.Internal.EnumerableExtensions")
extensions.add(
    "static void ForEach<T>(this IEnumerable<T> items, Action<T> action)",
    "for item in {items}: {action}(item)",
)

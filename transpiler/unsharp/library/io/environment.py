"""`Environment`, and the diagnostics that a console program does not show."""

from __future__ import annotations

from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model.catalog import LibraryType

environment = LibraryType("static class System.Environment")
for signature, python in {
    "string NewLine { get; }": r'"\n"',
    "string CurrentDirectory { get; }": "os.getcwd()",
    "int ExitCode { get; set; }": "exit_status.code",
    "string MachineName { get; }": "platform.node()",
    "string UserName { get; }": "getpass.getuser()",
    "int ProcessorCount { get; }": "os.cpu_count() or 1",
    "int CurrentManagedThreadId { get; }": "threading.get_native_id()",
    "int TickCount { get; }": "int32(monotonic_ns() // 10**6)",
    "long TickCount64 { get; }": "monotonic_ns() // 10**6",
    "string[] GetCommandLineArgs()": "list(sys.argv)",
    "string? GetEnvironmentVariable(string variable)": "os.environ.get({variable})",
    "void SetEnvironmentVariable(string variable, string? value)": (
        "if {value} is None:\n    os.environ.pop({variable}, None)\n"
        "else:\n    os.environ[{variable}] = {value}"
    ),
}.items():
    environment.add(f"static {signature}", python)

operating_system = LibraryType("sealed class System.OperatingSystem")
for name, platform in (("Windows", "win32"), ("Linux", "linux"), ("MacOS", "darwin")):
    operating_system.add(f"static bool Is{name}()", f"sys.platform == {platform!r}")

debug = LibraryType("static class System.Diagnostics.Debug")
debug.add("static void Assert(bool condition)", "assert {condition}")
debug.add("static void Assert(bool condition, string? message)", "assert {condition}, {message}")


@debug.rule("static void WriteLine(string? message)", "static void WriteLine(object? value)")
def _log(call: LibraryCall) -> str:
    return f"logging.debug({{{'message' if 'message' in call else 'value'}}})"

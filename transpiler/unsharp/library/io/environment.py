"""`Environment`, and the diagnostics that a console program does not show."""

from __future__ import annotations

from unsharp.model.catalog import LibraryType

environment = LibraryType("static class System.Environment")
for signature, python in {
    "string NewLine { get; }": r'"\n"',
    "string CommandLine { get; }": '" ".join(sys.argv)',
    "string? ProcessPath { get; }": "sys.executable",
    "string UserDomainName { get; }": "platform.node()",
    "bool UserInteractive { get; }": "True",
    "bool HasShutdownStarted { get; }": "False",
    "bool Is64BitOperatingSystem { get; }": 'platform.machine().endswith("64")',
    "string SystemDirectory { get; }": (
        'os.path.join(os.environ["SystemRoot"], "system32") if os.name == "nt" else ""'
    ),
    "IDictionary GetEnvironmentVariables()": "dict(os.environ)",
    "string ExpandEnvironmentVariables(string name)": (
        're.sub("%([^%]+)%", lambda found: os.environ.get(found[1], found[0]), {name})'
    ),
    "int ExitCode { get; set; }": "exit_status.code",
    "string MachineName { get; }": "platform.node()",
    "string UserName { get; }": "getpass.getuser()",
    "int ProcessId { get; }": "os.getpid()",
    "bool Is64BitProcess { get; }": "sys.maxsize > 2**32",
    "int ProcessorCount { get; }": "os.cpu_count() or 1",
    "int CurrentManagedThreadId { get; }": "thread_id(threading.current_thread())",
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
environment.add(
    "static string CurrentDirectory { get; set; }",
    "os.getcwd()",
    setter="os.chdir({value})",
    changes="world",
)

operating_system = LibraryType("sealed class System.OperatingSystem")
for name, platform in (("Windows", "win32"), ("Linux", "linux"), ("MacOS", "darwin")):
    operating_system.add(f"static bool Is{name}()", f"sys.platform == {platform!r}")
environment.add(
    "static OperatingSystem OSVersion { get; }",
    'SimpleNamespace(platform=2 if os.name == "nt" else 4)',
)
operating_system.add("PlatformID Platform { get; }", "{self}.platform")

runtime = LibraryType("static class System.Runtime.InteropServices.RuntimeInformation")
runtime.add("static bool IsOSPlatform(OSPlatform osPlatform)", "sys.platform == {osPlatform}")
os_platform = LibraryType("readonly struct System.Runtime.InteropServices.OSPlatform", hint="str")
for name, platform in (("Windows", "win32"), ("Linux", "linux"), ("OSX", "darwin")):
    os_platform.add(f"static OSPlatform {name} {{ get; }}", repr(platform))

_PROGRAM_FOLDER = "os.path.dirname(os.path.abspath(sys.argv[0])) + os.sep"
context = LibraryType("static class System.AppContext")
context.add("static string BaseDirectory { get; }", _PROGRAM_FOLDER)
domain = LibraryType("sealed class System.AppDomain", hint="object")
domain.add("static AppDomain CurrentDomain { get; }", "object()")
domain.add("string BaseDirectory { get; }", _PROGRAM_FOLDER)

# A special folder is its path from the home folder, as on Linux.
folder = LibraryType("enum System.Environment.SpecialFolder", hint="str")
for name, number, place in (
    ("Desktop", 0, "Desktop"),
    ("MyDocuments", 5, "Documents"),
    ("ApplicationData", 26, ".config"),
    ("LocalApplicationData", 28, ".local/share"),
    ("UserProfile", 40, ""),
):
    folder.add(f"{name} = {number}", repr(place))
environment.add(
    "static string GetFolderPath(SpecialFolder folder)",
    'path = Path.home() / {folder}\nstr(path) if path.is_dir() else ""',
)

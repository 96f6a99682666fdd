"""`Process`, on `subprocess`."""

from __future__ import annotations

from unsharp.library.areas.tables import (
    TOKEN,
    attributes,
    members,
    no_effect,
)
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts

_SPACE = "System.Diagnostics"

contracts(f"{_SPACE}.ProcessStartInfo", calls="")
contracts(f"{_SPACE}.Process", calls="kept")

settings = LibraryType(
    f"sealed class {_SPACE}.ProcessStartInfo", "ProcessSettings", takes_keywords=True
)
members(
    settings,
    {
        "ProcessStartInfo()": "ProcessSettings()",
        "ProcessStartInfo(string fileName)": "ProcessSettings(program={fileName})",
        "ProcessStartInfo(string fileName, string arguments)": (
            "ProcessSettings(program={fileName}, arguments={arguments})"
        ),
        "StringDictionary EnvironmentVariables { get; }": "{self}.environment",
        "Collection<string> ArgumentList { get; }": "{self}.argument_list",
        "IDictionary<string, string?> Environment { get; }": "{self}.environment",
    },
)
attributes(
    settings,
    {
        "string FileName": "program",
        "string Arguments": "arguments",
        "string WorkingDirectory": "folder",
        "bool RedirectStandardInput": "pipes_input",
        "bool RedirectStandardOutput": "pipes_output",
        "bool RedirectStandardError": "pipes_errors",
        "bool UseShellExecute": "opens_documents",
        "bool CreateNoWindow": "hides_window",
    },
)

process = LibraryType(f"class {_SPACE}.Process : IDisposable", "ChildProcess", takes_keywords=True)
attributes(process, {"ProcessStartInfo StartInfo": "settings"})
attributes(
    process,
    {
        "StreamWriter StandardInput": "popen.stdin",
        "StreamReader StandardOutput": "popen.stdout",
        "StreamReader StandardError": "popen.stderr",
        "int Id": "popen.pid",
        "int ExitCode": "exit_code",
        "bool HasExited": "popen.poll() is not None",
    },
    "get;",
)
members(
    process,
    {
        "Process()": "ChildProcess()",
        "event DataReceivedEventHandler? OutputDataReceived": "{self}.on_output",
        "event DataReceivedEventHandler? ErrorDataReceived": "{self}.on_errors",
        "event EventHandler Exited": "{self}.on_exit",
        "void Close()": "pass",
        "void Dispose()": "pass",
    },
)
members(
    process,
    {
        "static Process? Start(ProcessStartInfo startInfo)": "ChildProcess({startInfo}).start()",
        "static Process Start(string fileName)": (
            "ChildProcess(ProcessSettings({fileName})).start()"
        ),
        "static Process Start(string fileName, string arguments)": (
            "ChildProcess(ProcessSettings({fileName}, {arguments})).start()"
        ),
        "bool Start()": lambda call: "{self}.start()" + " is not None" * (not call.is_statement),
        "void WaitForExit()": "{self}.wait()",
        "bool WaitForExit(int milliseconds)": "{self}.wait({milliseconds} / 1000)",
        f"Task WaitForExitAsync({TOKEN} = default)": "run_task({self}.wait)",
        "void BeginOutputReadLine()": "{self}.follow()",
        "void BeginErrorReadLine()": "{self}.follow(is_errors=True)",
        "static Process Start(string fileName, IEnumerable<string> arguments)": (
            "ChildProcess(ProcessSettings({fileName}, argument_list=list({arguments}))).start()"
        ),
        "static Process GetCurrentProcess()": "ChildProcess.current()",
        "bool WaitForExit(TimeSpan timeout)": "{self}.wait({timeout}.total_seconds())",
        "void Kill()": "{self}.popen.kill()",
    },
    changes="self world",
)

attributes(process, {"bool EnableRaisingEvents": "tells_exit"})
attributes(settings, {"Encoding? StandardOutputEncoding": "encoding"})
no_effect(settings, "ProcessWindowStyle WindowStyle")

received = LibraryType(f"class {_SPACE}.DataReceivedEventArgs : EventArgs", "SimpleNamespace")
received.add("string? Data { get; }", "{self}.data")

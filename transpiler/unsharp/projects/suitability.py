"""The projects of a solution that cannot be Python."""

from __future__ import annotations

from unsharp.projects.project import Project

_SWITCHES = {
    "UseWPF": "WPF",
    "UseWindowsForms": "Windows Forms",
    "UseWinUI": "WinUI",
    "UseMaui": "MAUI",
    "IsRoslynComponent": "the C# compiler",
}
# By the name of an SDK, a package or an assembly.
_FOUNDATIONS = {
    "microsoft.net.sdk.web": "ASP.NET",
    "microsoft.net.sdk.razor": "Razor",
    "microsoft.net.sdk.blazorwebassembly": "Blazor",
    "microsoft.net.sdk.windowsdesktop": "the Windows desktop",
    "microsoft.netcore.universalwindowsplatform": "UWP",
    "microsoft.windowsappsdk": "WinUI",
    "microsoft.codeanalysis.csharp": "the C# compiler",
    "system.web.mvc": "ASP.NET",
    "avalonia": "Avalonia",
    "xamarin.forms": "Xamarin",
    "mono.android": "Xamarin",
    "xamarin.ios": "Xamarin",
    "benchmarkdotnet": "BenchmarkDotNet",
}


def foundation_of(project: Project) -> str | None:
    """What it is built on, if Python has nothing like that."""
    if project.has_tests:
        return None
    found = [name for switch, name in _SWITCHES.items() if project.evaluation.is_on(switch)]
    found += [name for key, name in _FOUNDATIONS.items() if key in project.dependencies]
    if project.framework.platform not in ("", "windows"):
        found.append(project.framework.platform)
    # An old project has no switch, and many name these assemblies without using them.
    if "presentationframework" in project.dependencies and project.items.of("Page"):
        found.append("WPF")
    if any(item.get("SubType") in ("Form", "UserControl") for item in project.items.of("Compile")):
        found.append("Windows Forms")
    return next(iter(found), None)

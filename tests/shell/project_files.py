"""The text of project files and solutions."""


def project(body="", sdk="Microsoft.NET.Sdk"):
    return f'<Project Sdk="{sdk}">{body}</Project>'


def properties(**values):
    lines = "".join(f"<{name}>{value}</{name}>" for name, value in values.items())
    return f"<PropertyGroup>{lines}</PropertyGroup>"


def items(body):
    return f"<ItemGroup>{body}</ItemGroup>"


def references(*names):
    return items("".join(f'<ProjectReference Include="../{n}/{n}.csproj"/>' for n in names))


def solution(*names):
    kind = "{9A19103F-16F7-4668-BE54-9A1E7A4F7556}"
    entries = (
        f'Project("{kind}") = "{n}", "{n}\\{n}.csproj", "{{1}}"\nEndProject\n' for n in names
    )
    return "Microsoft Visual Studio Solution File, Format Version 12.00\n" + "".join(entries)


EXECUTABLE = properties(OutputType="Exe")
WITH_XUNIT = items('<PackageReference Include="xunit" Version="2.9.0"/>')

"""`Directory`, and `FileInfo` and `DirectoryInfo`, which are both `Path`."""

from __future__ import annotations

from unsharp.library.io.file_status import asking, refreshing, spelled, text_of
from unsharp.library.io.files import for_any_path
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.model import bound
from unsharp.model.catalog import LibraryType

directory = LibraryType("static class System.IO.Directory")
directory.add("static bool Exists(string? path)", for_any_path("os.path.isdir({path})"))
directory.add("static string GetCurrentDirectory()", "os.getcwd()")
directory.add("static string GetDirectoryRoot(string path)", "Path({path}).absolute().anchor")
directory.add("static void SetCurrentDirectory(string path)", "os.chdir({path})")


def _is_caught(call: LibraryCall, name: str) -> bool:
    return not exceptions.may_skip_check(call.ctx, call.node, f"System.IO.{name}")


@directory.rule("static void Move(string sourceDirName, string destDirName)")
def _move_directory(call: LibraryCall) -> str:
    """Python would replace a folder that is empty."""
    refusal = (
        "if os.path.exists({destDirName}):\n"
        """    raise OSError("Cannot create '" + os.path.abspath({destDirName})"""
        """ + "' because a file or directory with the same name already exists.")\n"""
    )
    return refusal * _is_caught(call, "IOException") + "os.rename({sourceDirName}, {destDirName})"


@directory.rule("static DirectoryInfo CreateDirectory(string path)", changes="world")
def _create_directory(call: LibraryCall) -> str:
    made = "Path({path}).mkdir(parents=True, exist_ok=True)"
    return made if call.is_statement else f"{made}\nPath({{path}})"


@directory.rule(
    "static void Delete(string path)", "static void Delete(string path, bool recursive)"
)
def _delete_directory(call: LibraryCall) -> str:
    check = "require_folder({path})\n" * _is_caught(call, "DirectoryNotFoundException")
    if "recursive" not in call or call.constant("recursive") is False:
        return check + "os.rmdir({path})"
    if call.constant("recursive"):
        return check + "shutil.rmtree({path})"
    return check + "shutil.rmtree({path}) if {recursive} else os.rmdir({path})"


search_option = LibraryType("enum System.IO.SearchOption")
search_option.add("TopDirectoryOnly = 0", "0")
search_option.add("AllDirectories = 1", "1")


directory.add(
    "static DirectoryInfo? GetParent(string path)",
    "parent_folder({path})",
)
directory.add(
    "static DirectoryInfo CreateTempSubdirectory(string? prefix = null)",
    "Path(tempfile.mkdtemp(prefix={prefix}))",
    changes="world",
)

entry = LibraryType("abstract class System.IO.FileSystemInfo", "Path")
entry.add("override string ToString()", text_of)
entry.add("string Name { get; }", "{self}.name")
entry.add("string FullName { get; }", "os.path.abspath({self})")
entry.add("string Extension { get; }", "file_extension({self}.name)")
entry.add("bool Exists { get; }", "{self}.exists()")
entry.add(
    "void Delete()",
    "{self}.rmdir() if {self}.is_dir() else {self}.unlink(missing_ok=True)",
    changes="world",
)
entry.add("void Refresh()", refreshing("pass"))

file_info = LibraryType("sealed class System.IO.FileInfo : FileSystemInfo", "Path")
file_info.add("FileInfo(string fileName)", spelled("fileName"))
file_info.add("bool Exists { get; }", asking("{self}.is_file()", "is_file"))
file_info.add("string DirectoryName { get; }", "os.path.dirname(os.path.abspath({self}))")
file_info.add("DirectoryInfo? Directory { get; }", "parent_folder({self})")
file_info.add("long Length { get; }", asking("{self}.stat().st_size", "size"))
for signature, python in {
    "void Delete()": "{self}.unlink(missing_ok=True)",
    "FileStream Create()": '{self}.open("w+b")',
    "FileStream OpenRead()": '{self}.open("rb")',
    "FileStream OpenWrite()": "open_stream({self}, 4, 2)",
    "StreamReader OpenText()": '{self}.open(encoding="utf-8-sig", errors="replace", newline="")',
    "StreamWriter CreateText()": '{self}.open("w", encoding="utf-8", newline="")',
    "StreamWriter AppendText()": '{self}.open("a", encoding="utf-8", newline="")',
}.items():
    is_reading = " Open" in signature and "Write" not in signature
    file_info.add(signature, python if is_reading else refreshing(python), changes="world")


@file_info.rule(
    "FileInfo CopyTo(string destFileName)",
    "FileInfo CopyTo(string destFileName, bool overwrite)",
    changes="world",
)
def _copy(call: LibraryCall) -> str:
    option = ", overwrite={overwrite}" * ("overwrite" in call)
    copy = f"copy_file(str({{self}}), {{destFileName}}{option})"
    return copy if call.is_statement else f"{copy}\nPath({{destFileName}})"


@file_info.rule(
    "void MoveTo(string destFileName)",
    "void MoveTo(string destFileName, bool overwrite)",
    changes="world",
)
def _move(call: LibraryCall) -> str:
    if not isinstance(call.argument("self"), bound.New):
        why = "the FileInfo keeps its old path"
        interface.may_differ(call.ctx, call.node.span, "MoveTo", why)
    option = ", overwrite={overwrite}" * ("overwrite" in call)
    return f"copy_file(str({{self}}), {{destFileName}}{option}, move=True)"


directory_info = LibraryType("sealed class System.IO.DirectoryInfo : FileSystemInfo", "Path")
directory_info.add("DirectoryInfo(string path)", spelled("path"))
directory_info.add("bool Exists { get; }", asking("{self}.is_dir()", "is_folder"))
directory_info.add("string Name { get; }", "folder_name({self})")
directory_info.add("DirectoryInfo Root { get; }", "Path({self}.absolute().anchor)")
directory_info.add("DirectoryInfo? Parent { get; }", "parent_folder({self})")
for signature, python in {
    "void Create()": "{self}.mkdir(parents=True, exist_ok=True)",
    "DirectoryInfo CreateSubdirectory(string path)": (
        "folder = {self}.absolute() / {path}\nfolder.mkdir(parents=True, exist_ok=True)\nfolder"
    ),
}.items():
    directory_info.add(signature, refreshing(python), changes="world")


@directory_info.rule("void Delete()", "void Delete(bool recursive)", changes="world")
@refreshing
def _delete_own_directory(call: LibraryCall) -> str:
    return _delete_directory(call).replace("{path}", "{self}")


def _list(call: LibraryCall) -> str:
    lists_files = call.member.name.endswith("Files")
    is_plain = list(call.arguments) == ["self"] and "FileSystem" not in call.member.name
    if is_plain and not _is_caught(call, "DirectoryNotFoundException"):
        test = "is_file" if lists_files else "is_dir"
        return f"[entry for entry in {{self}}.absolute().iterdir() if entry.{test}()]"
    arguments = ["os.path.abspath({self})" if "self" in call else "{path}"]
    arguments += ["{searchPattern}"] * ("searchPattern" in call)
    if "searchOption" in call and (option := call.constant("searchOption")) != 0:
        arguments.append("is_recursive=True" if option else "is_recursive=bool({searchOption})")
    listed = f"list_directory({', '.join(arguments)})"
    item = "Path(entry)" if "self" in call else "entry"
    if "FileSystem" in call.member.name:
        return f"[Path(entry) for entry in {listed}]" if "self" in call else listed
    test = "isfile" if lists_files else "isdir"
    return f"[{item} for entry in {listed} if os.path.{test}(entry)]"


for filters in (
    [],
    ["string searchPattern"],
    ["string searchPattern", "SearchOption searchOption"],
):
    for verb, result in (("Get", "%s[]"), ("Enumerate", "IEnumerable<%s>")):
        parameters = ", ".join(["string path", *filters])
        for what in ("Files", "Directories", "FileSystemEntries"):
            directory.add(f"static {result % 'string'} {verb}{what}({parameters})", _list)
        for what, info in (
            ("Files", "FileInfo"),
            ("Directories", "DirectoryInfo"),
            ("FileSystemInfos", "FileSystemInfo"),
        ):
            directory_info.add(f"{result % info} {verb}{what}({', '.join(filters)})", _list)

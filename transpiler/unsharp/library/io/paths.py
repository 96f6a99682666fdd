"""`Path`, which works on text."""

from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.flow.values.sources import element_of
from unsharp.library.io.files import for_any_path
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.types import STRING

_NOT_IN_PATHS = r"""["|", *map(chr, range(32))] if os.name == "nt" else ["\0"]"""

path = LibraryType("static class System.IO.Path")
for signature, python in {
    "readonly char DirectorySeparatorChar": "os.sep",
    "readonly char AltDirectorySeparatorChar": '"/"',
    "readonly char PathSeparator": "os.pathsep",
    "char[] GetInvalidFileNameChars()": (
        r"""[*'"<>|:*?\\/', *map(chr, range(32))] if os.name == "nt" else ["\0", "/"]"""
    ),
    "string? GetPathRoot(string path)": "Path({path}).anchor if {path} else None",
    "string GetFullPath(string path, string basePath)": (
        "full_path(os.path.join({basePath}, {path}))"
    ),
    "bool IsPathFullyQualified(string path)": "Path({path}).is_absolute()",
    "readonly char VolumeSeparatorChar": '":" if os.name == "nt" else "/"',
    "char[] GetInvalidPathChars()": _NOT_IN_PATHS,
    "readonly char[] InvalidPathChars": _NOT_IN_PATHS,
    "string Join(params string?[] paths)": "join_paths(*{paths})",
    "string GetRelativePath(string relativeTo, string path)": (
        "os.path.relpath({path}, {relativeTo})"
    ),
    "string GetTempPath()": "tempfile.gettempdir() + os.sep",
}.items():
    path.add(f"static {signature}", python)
path.add(
    "static string GetTempFileName()",
    "descriptor, path = tempfile.mkstemp('.tmp')\nos.close(descriptor)\npath",
    changes="world",
)
path.add(
    "static string GetRandomFileName()",
    'secrets.token_hex(4) + "." + secrets.token_hex(2)[:3]',
    changes="world",
)


def _null_for_null(template: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        may_be_null = call.ctx.fact(Nullness).may_be_null(call.argument("path"))
        return f"{{path}} and {template}" if may_be_null else template

    return rule


for signature, python in {
    "GetFileName(string path)": "os.path.basename({path})",
    "GetExtension(string path)": "file_extension({path})",
    "GetFileNameWithoutExtension(string path)": 'os.path.basename({path}).rsplit(".", 1)[0]',
    "ChangeExtension(string path, string? extension)": "change_extension({path}, {extension})",
    "TrimEndingDirectorySeparator(string path)": "({path}.removesuffix(os.sep) or {path})",
}.items():
    path.add(f"static string {signature}", _null_for_null(python))
path.add(
    "static bool EndsInDirectorySeparator(string? path)",
    for_any_path('{path}.endswith((os.sep, "/"))'),
)
for count in (2, 3, 4):
    parts = [f"path{number + 1}" for number in range(count)]
    path.add(
        f"static string Join({', '.join(f'ReadOnlySpan<char> {part}' for part in parts)})",
        f"join_paths({', '.join(f'{{{part}}}' for part in parts)})",
    )
for name, python in (
    ("DirectoryName", 'directory_name({path}) or ""'),
    ("PathRoot", "Path({path}).anchor"),
):
    path.add(f"static ReadOnlySpan<char> Get{name}(ReadOnlySpan<char> path)", python)
path.add("static bool Exists(string? path)", for_any_path("os.path.exists({path})"))
path.add("static bool HasExtension(string? path)", for_any_path('file_extension({path}) != ""'))
path.add("static bool IsPathRooted(string? path)", for_any_path("os.path.isabs({path})"))


@path.rule("static string GetFullPath(string path)")
def _full_path(call: LibraryCall) -> str:
    may_end_in_separator = (call.constant("path") or "/").endswith("/")
    return "full_path({path})" if may_end_in_separator else "os.path.abspath({path})"


@path.rule("static string? GetDirectoryName(string path)")
def _directory_name(call: LibraryCall) -> str:
    """The root has none, but these methods would throw on that null anyway."""
    taker = call.ctx.fact(Destinations).taker(call.node)
    is_needed = taker and called_name(taker[0]) in ("CreateDirectory", "GetFiles")
    written = call.constant("path") or "/"
    is_plain = is_needed or (written.strip("/") and "//" not in written)
    return "os.path.dirname({path})" if is_plain else "directory_name({path})"


@path.rule("static string Combine(params string[] paths)")
def _combine(call: LibraryCall) -> str:
    """After an empty last part, Python would end the path in a separator."""
    parts = call.argument("paths")
    last = parts.items[-1].constant if isinstance(parts, bound.Collection) and parts.items else None
    if call.ctx.fact(Nullness).may_be_null(element_of(parts, STRING)) and call.ctx.options.exact:
        return "combine_paths(*{paths})"
    if last == "" or (last is None and call.ctx.options.exact):
        return 'os.path.join("", *filter(None, {paths}))'
    return "os.path.join(*{paths})"

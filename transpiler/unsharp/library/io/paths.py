"""`Path`, which works on text."""

from unsharp.model.catalog import LibraryType

path = LibraryType("static class System.IO.Path")
for signature, python in {
    "readonly char DirectorySeparatorChar": "os.sep",
    "readonly char AltDirectorySeparatorChar": '"/"',
    "readonly char PathSeparator": "os.pathsep",
    "char[] GetInvalidFileNameChars()": (
        r"""[*'"<>|:*?\\/', *map(chr, range(32))] if os.name == "nt" else ["\0", "/"]"""
    ),
    "string GetPathRoot(string path)": "Path({path}).anchor",
    "string GetFullPath(string path, string basePath)": (
        "os.path.abspath(os.path.join({basePath}, {path}))"
    ),
    "bool IsPathFullyQualified(string path)": "Path({path}).is_absolute()",
    "bool EndsInDirectorySeparator(string path)": '{path}.endswith((os.sep, "/"))',
    "string TrimEndingDirectorySeparator(string path)": "{path}.removesuffix(os.sep) or {path}",
    "string Combine(params string[] paths)": "os.path.join(*{paths})",
    "string Join(params string?[] paths)": "join_paths(*{paths})",
    "bool Exists(string? path)": "os.path.exists({path})",
    "string GetFileName(string path)": "os.path.basename({path})",
    "string? GetDirectoryName(string path)": "os.path.dirname({path})",
    "string GetExtension(string path)": "file_extension({path})",
    "bool HasExtension(string path)": 'file_extension({path}) != ""',
    "string GetFileNameWithoutExtension(string path)": 'os.path.basename({path}).rsplit(".", 1)[0]',
    "string ChangeExtension(string path, string? extension)": (
        "change_extension({path}, {extension})"
    ),
    "string GetFullPath(string path)": "os.path.abspath({path})",
    "string GetRelativePath(string relativeTo, string path)": (
        "os.path.relpath({path}, {relativeTo})"
    ),
    "bool IsPathRooted(string path)": "os.path.isabs({path})",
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

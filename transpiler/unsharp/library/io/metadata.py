"""The times, attributes and links of files and folders."""

from __future__ import annotations

from unsharp.library.io.directories import directory, entry, file_info
from unsharp.library.io.files import file
from unsharp.library.time import kinds

_WORLD = "world"

# The member that `os.stat` has for it, and the place in `os.utime`.
for _name, _field in (("LastWrite", "m"), ("LastAccess", "a"), ("Creation", "birth")):
    for _suffix, _kind in (("", "LOCAL"), ("Utc", "UTC")):
        _option = ", is_utc=True" * bool(_suffix)
        _get = f'file_time(%s, "{_field}"{_option})'
        _set = f'set_file_time(%s, "{_field}", {{value}}{_option})'
        entry.add(
            f"DateTime {_name}Time{_suffix} {{ get; set; }}",
            kinds.of_kind(_get % "{self}", _kind),
            setter=_set % "{self}",
            changes=_WORLD,
        )
        for _table in (file, directory):
            _table.add(
                f"static DateTime Get{_name}Time{_suffix}(string path)",
                kinds.of_kind(_get % "{path}", _kind),
                changes=_WORLD,
            )
            _table.add(
                f"static void Set{_name}Time{_suffix}(string path, DateTime value)", _set % "{path}"
            )

file.add(
    "static FileAttributes GetAttributes(string path)", "file_attributes({path})", changes=_WORLD
)
file.add(
    "static void SetAttributes(string path, FileAttributes value)",
    "set_read_only({path}, {value} & 1)",
)
entry.add(
    "FileAttributes Attributes { get; set; }",
    "file_attributes({self})",
    setter="set_read_only({self}, {value} & 1)",
    changes=_WORLD,
)
file_info.add(
    "bool IsReadOnly { get; set; }",
    "bool(file_attributes({self}) & 1)",
    setter="set_read_only({self}, {value})",
    changes=_WORLD,
)
file.add(
    "static UnixFileMode GetUnixFileMode(string path)",
    "os.stat({path}).st_mode & 0o7777",
    changes=_WORLD,
)
file.add("static void SetUnixFileMode(string path, UnixFileMode mode)", "os.chmod({path}, {mode})")
for _table in (file, directory):
    _table.add(
        "static FileSystemInfo CreateSymbolicLink(string path, string pathToTarget)",
        "os.symlink({pathToTarget}, {path})\nPath({path})",
        changes=_WORLD,
    )
entry.add(
    "string? LinkTarget { get; }",
    "os.readlink({self}) if {self}.is_symlink() else None",
    changes=_WORLD,
)
file.add(
    "static void Replace(string source, string destination, string? backup)",
    "replace_file({source}, {destination}, {backup})",
)

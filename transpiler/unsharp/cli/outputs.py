"""Where the Python goes, what stands there now, and whether it may be replaced."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from unsharp.cli import records, transactions
from unsharp.cli.inputs import Input
from unsharp.cli.problems import CommandError, file_access

CSHARP_SUFFIXES = (".cs", ".csx", ".linq", ".csproj", ".sln", ".slnx")
# On Linux these are links, which lead to a regular file when the stream is redirected.
STREAMS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/")
NAMED_AT_MOST = 10


class Output(NamedTuple):
    folder: Path
    # The content of each file, by its path below the folder.
    files: dict[str, bytes]
    # What tells it from other outputs in the same folder.
    name: str
    # Files that must not be there, whoever wrote them, unless they are among `files`.
    excluded: Sequence[str] = ()

    @property
    def record(self) -> Path:
        return self.folder / records.FOLDER / f"{self.name}.json"


def plan(files: Mapping[str, str | bytes], output: str, source: Input) -> Output:
    """A single file goes into OUT if that is a folder."""
    contents = {name: c.encode() if isinstance(c, str) else c for name, c in files.items()}
    path = Path(output)
    if source.is_package:
        # `utils/__init__.py` would hide `utils.py`.
        hiding = [f"{name[:-3]}/__init__.py" for name in contents if name.endswith(".py")]
        planned = Output(path, contents, "package", hiding)
    elif os.path.isdir(path) or output.endswith(("/", os.sep)):
        planned = Output(path, contents, next(iter(contents)))
    else:
        path = _real(path) if os.path.islink(path) and not _is_stream(path) else path
        planned = Output(path.parent, {path.name: b"".join(contents.values())}, path.name)
    inputs = set(map(_real, source.paths.values()))
    for name in planned.files:
        path = planned.folder / name
        if _real(path) in inputs or _real(path).suffix.lower() in CSHARP_SUFFIXES:
            raise CommandError(f"{path} is for C#, and is never overwritten: choose another OUT")
        if not (_is_inside(path, planned.folder) or _is_stream(path)):
            raise CommandError(f"{path} leads outside {planned.folder}")
    return planned


def other_spelling(folder: Path) -> str | None:
    """On Windows and macOS, `-o shop` beside a project `Shop` names the project's own folder."""
    names = os.listdir(folder.parent) if folder.is_dir() else []
    twins = [name for name in names if name.casefold() == folder.name.casefold()]
    return twins[0] if twins and folder.name not in twins else None


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _is_inside(path: Path, folder: Path) -> bool:
    return _real(path).is_relative_to(_real(folder))


def _is_stream(path: Path) -> bool:
    is_device = os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
    return is_device or os.path.abspath(path).startswith(STREAMS)


def write(output: Output, force: bool = False) -> None:
    """All of the files or none. Those of an earlier run that are no longer made are deleted."""
    if len(output.files) == 1 and _is_stream(path := output.folder / next(iter(output.files))):
        with file_access("write", path), path.open("ab") as stream:
            stream.writelines(output.files.values())
        return
    _changes(output, force)  # A refusal must not even make a folder.
    with transactions.transaction(output.record.parent) as changing:
        changes = _changes(output, force)
        made = records.of_files(output.files)
        # If we are killed half way, the next run finds each file in this first record.
        changing.put(output.record, records.encoded(records.merged(_recorded(output), made)))
        for path, data in changes.items():
            changing.put(path, data)
        changing.put(output.record, records.encoded(made))
        for path in (path for path, data in changes.items() if data is None):
            transactions.remove_leftovers(path, output.folder)


def _recorded(output: Output) -> records.Record:
    with file_access("read", output.record):
        return records.read(output.record)


def _changes(output: Output, force: bool) -> dict[Path, bytes | None]:
    """The files whose content must change; None deletes one."""
    recorded = _recorded(output)
    changes: dict[Path, bytes | None] = {}
    foreign = []
    for name in [*_stale(output, recorded), *output.files]:
        path, new = output.folder / name, output.files.get(name)
        old = _content(path)
        if old == new:
            continue
        _require_writable(path)
        changes[path] = new
        known = [*recorded.get(name, ()), records.checksum(new or b"")]
        if old and records.checksum(old) not in known:
            why = "has changed since unsharp wrote it" if name in recorded else "is not unsharp's"
            foreign.append(f"{path} {why}")
    if foreign and not force:
        more = f", and {len(foreign) - NAMED_AT_MOST} more" * (len(foreign) > NAMED_AT_MOST)
        raise CommandError(
            f"nothing was written: {'; '.join(foreign[:NAMED_AT_MOST])}{more}. "
            "Choose another OUT, or pass --force to lose what is there"
        )
    return changes


def _stale(output: Output, recorded: records.Record) -> list[str]:
    return [
        name
        for name in sorted({*recorded, *output.excluded} - output.files.keys())
        if os.path.isfile(output.folder / name) and _is_inside(output.folder / name, output.folder)
    ]


def _content(path: Path) -> bytes | None:
    if os.path.isdir(path):
        raise CommandError(f"cannot write {path}: it is a folder")
    with file_access("read", path):
        return path.read_bytes() if os.path.isfile(path) else None


def _require_writable(path: Path) -> None:
    """A file is replaced by renaming another over it, which ignores its permissions."""
    existing = next(place for place in (path, *path.parents) if os.path.exists(place))
    has_no_permissions = os.name == "nt" and existing.is_dir()
    if not (existing.stat().st_mode & stat.S_IWUSR or has_no_permissions):
        raise CommandError(f"cannot write {path}: {existing} is read-only")


def differences(output: Output) -> Iterator[str]:
    """The lines of a unified diff from the files as they are. Line ends do not count."""
    from difflib import unified_diff

    for name in _stale(output, _recorded(output)):
        yield f"{output.folder / name} is stale: no C# gives it"
    for name, data in output.files.items():
        path = output.folder / name
        found = _content(path)
        if found is None:
            yield f"{path} does not exist"
        elif records.checksum(found) != records.checksum(data):
            old, new = (_lines(content) for content in (found, data))
            yield from unified_diff(old, new, str(path), f"{path} (converted)", lineterm="")


def _lines(data: bytes) -> list[str]:
    return data.replace(b"\r\n", b"\n").decode(errors="backslashreplace").split("\n")

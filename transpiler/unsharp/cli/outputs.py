"""Writing the Python, whole or not at all, and comparing it with what is there."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

from unsharp.cli.inputs import Input
from unsharp.cli.problems import CommandError, file_access


def destinations(files: dict[str, str], output: str, source: Input) -> dict[Path, bytes]:
    """Where each file goes. A single file goes into OUT if that is a folder."""
    folder = Path(output)
    if source.is_package or os.path.isdir(folder) or output.endswith(("/", os.sep)):
        targets = {folder / name: text.encode() for name, text in files.items()}
        for path in targets:
            if not _real(path).is_relative_to(_real(folder)):
                raise CommandError(f"{path} leads outside {folder}")
    else:
        targets = {folder: "".join(files.values()).encode()}
    inputs = set(map(_real, source.paths.values()))
    for path in targets:
        if _real(path) in inputs or _real(path).suffix.lower() in (".cs", ".csproj"):
            raise CommandError(f"{path} is for C#, and is never overwritten: choose another OUT")
    return targets


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def write_all(targets: dict[Path, bytes]) -> None:
    """Every file is written beside its place first. If any step fails, all are undone."""
    with ExitStack() as leftovers, ExitStack() as undo:
        drafts = {}
        for path, data in targets.items():
            with file_access("write", path):
                if path.exists() and not path.is_file():
                    path.write_bytes(data)  # A device or a pipe, which must not be replaced.
                else:
                    drafts[path] = _write_draft(_real(path), data, undo)
        for path, draft in drafts.items():
            with file_access("write", path):
                _move_into_place(draft, _real(path), undo, leftovers)
        undo.pop_all()


def _write_draft(path: Path, data: bytes, undo: ExitStack) -> Path:
    for folder in reversed(path.parents):
        if not folder.is_dir():
            folder.mkdir()
            undo.callback(folder.rmdir)
    draft = path.with_name(f".unsharp-{os.urandom(8).hex()}")
    undo.callback(draft.unlink, missing_ok=True)
    draft.write_bytes(data)
    if path.exists():
        draft.chmod(path.stat().st_mode)
    return draft


def _move_into_place(draft: Path, path: Path, undo: ExitStack, leftovers: ExitStack) -> None:
    if path.exists():
        earlier = draft.with_suffix(".old")
        leftovers.callback(earlier.unlink, missing_ok=True)
        path.replace(earlier)
        undo.callback(earlier.replace, path)
    draft.replace(path)
    undo.callback(path.unlink)


def differences(targets: dict[Path, bytes]) -> Iterator[str]:
    """The lines of a unified diff from the files as they are. Line ends do not count."""
    from difflib import unified_diff

    for path, data in targets.items():
        if not os.path.exists(path):
            yield f"{path} does not exist"
            continue
        with file_access("read", path):
            found = path.read_text(encoding="utf-8", errors="replace")
        old, new = found.split("\n"), data.decode().split("\n")
        yield from unified_diff(old, new, str(path), f"{path} (converted)", lineterm="")

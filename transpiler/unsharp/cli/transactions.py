"""Changing several files so that each is always whole, and a failure undoes them all."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from unsharp.cli import signals
from unsharp.cli.problems import file_access


class Transaction:
    def __init__(self, draft: Path, undo: ExitStack) -> None:
        self._draft = draft
        self._undo = undo

    def put(self, path: Path, data: bytes | None) -> None:
        """None deletes the file."""
        with file_access("write", path):
            _make_folders(path.parent, self._undo)
            earlier = path.read_bytes() if path.exists() else None
            if earlier != data:
                self._replace(path, data)
                self._undo.callback(self._replace, path, earlier)

    def _replace(self, path: Path, data: bytes | None) -> None:
        if data is None:
            path.unlink()
            return
        try:
            self._draft.write_bytes(data)
            if path.exists():
                shutil.copymode(path, self._draft)
            self._draft.replace(os.path.realpath(path))
        finally:
            self._draft.unlink(missing_ok=True)


@contextmanager
def transaction(workplace: Path) -> Iterator[Transaction]:
    """One at a time for each workplace, which is the folder for its lock and its draft."""
    lock, draft = workplace / "lock", workplace / "draft"
    with signals.postponed(), ExitStack() as unmake:
        with file_access("write in", workplace.parent):
            is_new = not workplace.exists()
            _make_folders(workplace, unmake)
            if is_new:
                unmake.callback(lock.unlink, missing_ok=True)
            held = FileLock(lock).acquire()
        with held, ExitStack() as undo:
            draft.unlink(missing_ok=True)  # A killed run may have left one.
            yield Transaction(draft, undo)
            undo.pop_all()
        unmake.pop_all()


def _make_folders(folder: Path, undo: ExitStack) -> None:
    for place in (*reversed(folder.parents), folder):
        if not place.is_dir():
            place.mkdir(exist_ok=True)
            undo.callback(_remove_if_empty, place)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def remove_leftovers(deleted: Path, root: Path) -> None:
    """The bytecode of a deleted module, and the folders below `root` that are now empty."""
    for compiled in deleted.parent.glob(f"__pycache__/{deleted.stem}.*.pyc"):
        compiled.unlink(missing_ok=True)
    _remove_if_empty(deleted.parent / "__pycache__")
    for folder in deleted.relative_to(root).parents[:-1]:
        _remove_if_empty(root / folder)

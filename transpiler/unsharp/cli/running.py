"""`unsharp run`: the Python runs from memory, and its tracebacks speak of the C#."""

from __future__ import annotations

import atexit
import runpy
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from importlib.abc import ExecutionLoader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.resources.abc import TraversableResources
from importlib.util import spec_from_loader
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import FrameSummary, StackSummary, TracebackException

from unsharp.cli.converting import convert_input, require_packages
from unsharp.cli.inputs import Input
from unsharp.cli.problems import CommandError, is_closed_pipe
from unsharp.cli.processes import write_scratch_files
from unsharp.cli.reporting import printable
from unsharp.options import Options
from unsharp.result import Result
from unsharp.source import SourceFile

MODULE = "converted"


def run_command(path: str, source: Input, arguments: Sequence[str], options: Options) -> int:
    result = convert_input(source, options)
    if result is None:
        return 1
    if source.is_package and "__init__.py" not in result.files:
        raise CommandError(f"{path} holds several programs: name the files of one")
    if source.is_package and "__main__.py" not in result.files:
        raise CommandError(f"{path} has no Main method and no top-level statements")
    require_packages(result)
    program = ConvertedProgram(source, result)
    sys.meta_path.insert(0, program)
    sys.argv = [path, *arguments]
    threading.excepthook = lambda failure: program.print_traceback(failure.exc_value)
    try:
        runpy.run_module(MODULE, run_name="__main__", alter_sys=True)
    except Exception as error:
        if is_closed_pipe(error):
            raise
        program.print_traceback(error)
        return 1
    return 0


class _Folder(TraversableResources):
    def __init__(self, path: Path) -> None:
        self._path = path

    def files(self) -> Path:
        return self._path


class ConvertedProgram(MetaPathFinder, ExecutionLoader):
    """Lets `import` find the converted files."""

    def __init__(self, source: Input, result: Result) -> None:
        self.source = source
        self.result = result
        self.names = {
            f"{MODULE}/{name}" if source.is_package else f"{MODULE}.py": name
            for name in result.files
        }

    def find_spec(self, fullname: str, path: object, target: object = None) -> ModuleSpec | None:
        return spec_from_loader(fullname, self) if self.get_filename(fullname) else None

    def get_filename(self, fullname: str) -> str:
        stem = fullname.replace(".", "/")
        return next((n for n in (f"{stem}/__init__.py", f"{stem}.py") if n in self.names), "")

    def is_package(self, fullname: str) -> bool:
        return self.get_filename(fullname).endswith("/__init__.py")

    def get_source(self, fullname: str) -> str:
        # `traceback` asks by the name that the module runs under.
        path = self.get_filename(fullname) or sys.modules[fullname].__file__
        return self.result.files[self.names[str(path)]]

    def get_resource_reader(self, fullname: str) -> _Folder:
        return _Folder(Path(self._data_folder.name, *fullname.split(".")[1:]))

    @cached_property
    def _data_folder(self) -> TemporaryDirectory[str]:
        """It is removed when the process ends."""
        folder = TemporaryDirectory(prefix="unsharp-")
        atexit.register(folder.cleanup)
        write_scratch_files(Path(folder.name), self.source.data)
        return folder

    def print_traceback(self, error: BaseException | None) -> None:
        if error is None:
            return
        summary = TracebackException.from_exception(error, lookup_lines=False)
        link: TracebackException | None = summary
        while link:
            link.stack = self._csharp_frames(link.stack)
            link = link.__cause__ or link.__context__
        with suppress(OSError, ValueError):
            sys.stdout.flush()
        sys.stderr.write("\n".join(map(printable, "".join(summary.format()).split("\n"))))

    def _csharp_frames(self, stack: StackSummary) -> StackSummary:
        """Only the frames that have a line of C#."""
        files = {name: SourceFile(name, text) for name, text in self.source.sources.items()}
        frames = StackSummary()
        for frame in stack:
            lines = self.result.source_map.get(self.names.get(frame.filename, ""), {})
            if place := lines.get(frame.lineno or 0):
                path = printable(str(self.source.paths.get(place.path, place.path)))
                text = files[place.path].line_text(place.line).strip()
                frames.append(FrameSummary(path, place.line, frame.name, line=text))
        return frames

"""A process that is described first and started later. No shell reads its arguments."""

import os
import re
import shutil
import subprocess
import sys
import threading
import webbrowser
from collections.abc import Callable
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any, Self

from unsharp_support.area_errors import LaunchError
from unsharp_support.errors import InvalidOperationError

__all__ = ["ChildProcess", "ProcessSettings"]


def _split_arguments(line: str) -> list[str]:
    """By the rules of Windows, which .NET follows everywhere: only `"` quotes."""
    words: list[str | None] = [None]
    is_quoted = False
    for slashes, quotes, other in re.findall(r'(\\*)("+)|(\\+|.)', line, re.DOTALL):
        if other in (" ", "\t") and not is_quoted:
            words.append(None)
            continue
        text, count = other + slashes[: len(slashes) // 2] + '"' * (len(slashes) % 2), len(quotes)
        count -= len(slashes) % 2
        while count:
            is_doubled = is_quoted and count > 1
            text, is_quoted = text + '"' * is_doubled, is_doubled or not is_quoted
            count -= 1 + is_doubled
        words[-1] = (words[-1] or "") + text
    return [word for word in words if word is not None]


@dataclass
class ProcessSettings:
    program: str = ""
    arguments: str = ""
    argument_list: list[str] = field(default_factory=list)
    folder: str = ""
    environment: dict[str, str | None] = field(default_factory=lambda: dict(os.environ))
    pipes_input: bool = False
    pipes_output: bool = False
    pipes_errors: bool = False
    # What is not a program is opened as a document.
    opens_documents: bool = False
    hides_window: bool = False
    encoding: str | None = None


class ChildProcess:
    def __init__(self, settings: ProcessSettings | None = None, tells_exit: bool = False) -> None:
        self.settings, self.tells_exit = settings or ProcessSettings(), tells_exit
        self.on_exit: Callable[..., object] | None = None
        self.on_output: Callable[..., object] | None = None
        self.on_errors: Callable[..., object] | None = None
        self._popen: Any = None
        self._readers: list[threading.Thread] = []

    def start(self) -> Self:
        settings = self.settings
        command = [settings.program, *settings.argument_list, *_split_arguments(settings.arguments)]
        folder = os.path.abspath(settings.folder)
        if settings.opens_documents and not shutil.which(settings.program):
            webbrowser.open(settings.program)
            return self
        sys.stdout.flush()
        try:
            self._popen = subprocess.Popen(
                command,
                cwd=folder,
                env={name: text for name, text in settings.environment.items() if text is not None},
                stdin=subprocess.PIPE if settings.pipes_input else None,
                stdout=subprocess.PIPE if settings.pipes_output else None,
                stderr=subprocess.PIPE if settings.pipes_errors else None,
                encoding=settings.encoding or "utf-8",
                errors="replace",
                bufsize=1,
            )
        except OSError as error:
            raise LaunchError(
                f"An error occurred trying to start process '{settings.program}' with working"
                f" directory '{folder}'. {error.strerror}"
            ) from error
        if self.tells_exit:
            self._in_background(self._tell_exit)
        return self

    @classmethod
    def current(cls) -> Self:
        process = cls()
        process._popen = SimpleNamespace(pid=os.getpid(), poll=lambda: None)
        return process

    def _tell_exit(self) -> None:
        self.popen.wait()
        if self.on_exit:
            self.on_exit(self, None)

    def _in_background(self, work: Callable[[], None]) -> None:
        self._readers.append(threading.Thread(target=work, daemon=True))
        self._readers[-1].start()

    @property
    def popen(self) -> Any:
        if self._popen is None:
            raise InvalidOperationError("No process is associated with this object.")
        return self._popen

    @property
    def exit_code(self) -> int:
        if (code := self.popen.poll()) is None:
            raise InvalidOperationError(
                "Process must exit before requested information can be determined."
            )
        return int(128 - code if code < 0 else code)

    def wait(self, seconds: float = -1) -> bool:
        """A negative time never passes."""
        try:
            self.popen.wait(None if seconds < 0 else seconds)
        except subprocess.TimeoutExpired:
            return False
        for reader in self._readers if seconds < 0 else ():
            if reader is not threading.current_thread():
                reader.join()
        return True

    def follow(self, is_errors: bool = False) -> None:
        """Give each line to `on_output` or `on_errors`, and then None."""

        def tell(line: str | None) -> None:
            if handler := self.on_errors if is_errors else self.on_output:
                handler(self, SimpleNamespace(data=line))

        def read() -> None:
            for line in self.popen.stderr if is_errors else self.popen.stdout:
                tell(line.removesuffix("\n"))
            tell(None)

        self._in_background(read)

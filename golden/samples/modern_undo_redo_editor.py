from abc import ABC
from dataclasses import dataclass, replace
from io import StringIO

from unsharp_support import (
    checked_place,
    int32,
    overwrite,
    remove_text,
    run_with_deep_stack,
    substring,
)


class IEdit(ABC):
    pass


@dataclass(frozen=True)
class Insert(IEdit):
    position: int
    text: str


@dataclass(frozen=True)
class Delete(IEdit):
    position: int
    length: int


@dataclass(frozen=True)
class Batch(IEdit):
    edits: list[IEdit]


class Editor:
    def __init__(self) -> None:
        self._buffer = StringIO()
        self._undo: list[IEdit] = []
        self._redo: list[IEdit] = []

    @property
    def text(self) -> str:
        return self._buffer.getvalue()

    def do(self, edit: IEdit) -> None:
        self._undo.append(self._apply(edit))
        self._redo.clear()

    def undo(self) -> bool:
        return self._replay(from_=self._undo, to=self._redo)

    def redo(self) -> bool:
        return self._replay(from_=self._redo, to=self._undo)

    def _replay(self, from_: list[IEdit], to: list[IEdit]) -> bool:
        if not from_:
            return False
        edit = from_.pop()
        to.append(self._apply(edit))
        return True

    def _apply(self, edit: IEdit) -> IEdit:
        """Carries out an edit.

        Returns:
            The edit that reverses it.
        """
        match edit:
            case Insert():
                text = self._buffer.getvalue()
                overwrite(
                    self._buffer,
                    text[: checked_place(edit.position, "index", len(text))]
                    + edit.text
                    + text[edit.position :],
                )
                return Delete(edit.position, len(edit.text))
            case Delete() if int32(edit.position + edit.length) > self._buffer.tell():
                return self._apply(
                    replace(edit, length=self._buffer.tell() - edit.position)
                )
            case Delete(position, length):
                removed = substring(self._buffer.getvalue(), position, length)
                text = self._buffer.getvalue()
                overwrite(
                    self._buffer,
                    remove_text(
                        text,
                        position,
                        checked_place(length, "length", len(text) - position),
                    ),
                )
                return Insert(position, removed)
            case Batch(edits=edits):
                return Batch([self._apply(edit) for edit in edits][::-1])
            case _:
                raise RuntimeError("Specified method is not supported.")


def main() -> None:
    editor = Editor()

    def report(action: str, changed: bool = True) -> None:
        print(f"{action:<8}{changed!s:<6}|{editor.text}|")

    editor.do(Insert(0, "green tea with milk"))
    report("type")
    editor.do(Batch([Delete(0, 5), Insert(0, "strong black")]))
    report("replace")
    editor.do(Delete(16, 99))
    report("cut")

    report("undo", editor.undo())
    report("undo", editor.undo())
    report("redo", editor.redo())
    editor.do(Insert(len(editor.text), "!"))
    report("redo", editor.redo())


if __name__ == "__main__":
    run_with_deep_stack(main)

"""The page: C# on the left, Python on the right, and the diagnostics below."""

from __future__ import annotations

import asyncio
from functools import partial
from pathlib import Path
from typing import Any

from nicegui import events, ui

from unsharp.decoding import InputError, decode
from unsharp.diagnostics import Diagnostic
from unsharp.options import Options
from unsharp.source import LINE_END
from unsharp.web.guard import REQUEST_LIMIT
from unsharp.web.view import View, marked_range, view_of

FOLDER = Path(__file__).parent
OPTION_LABELS = {
    "standalone": "Standalone",
    "exact": "Exact",
    "keep_names": "Keep names",
    "keep_going": "Keep going",
}
CHECKED = ("standalone", "exact")
TYPING_PAUSE_SECONDS = 0.2
SOURCE_LIMIT = REQUEST_LIMIT // 2
SHOWN_DIAGNOSTICS = 100


class Page:
    def __init__(self) -> None:
        files = sorted((FOLDER / "examples").glob("*.cs"))
        self.examples = {
            file.stem[2:].replace("_", " ").capitalize(): file.read_text("utf-8") for file in files
        }
        self.view = View(None, [], {})
        self.marks: list[dict[str, Any]] = []
        self.file_stem = "program"
        # Counts the changes, so that the result of an older one is dropped.
        self.revision = 0
        self.dark = ui.dark_mode(None)
        ui.add_css(FOLDER / "page.css")
        ui.colors(primary="#3566b8")
        with ui.element("main").classes("page"):
            self._build_toolbar()
            with ui.element("div").classes("panes"):
                self._build_csharp_pane()
                self._build_python_pane()
            self.messages = ui.element("div").classes("messages").props("role=status")

    async def start(self) -> None:
        await ui.context.client.connected()
        script = (FOLDER / "editors.js").read_text("utf-8")
        prepare = f"({script})({self.csharp.id}, {self.python.id})"
        self._set_dark(await ui.run_javascript(prepare, timeout=30))
        await self._convert()

    def _build_toolbar(self) -> None:
        with ui.element("header").classes("toolbar"):
            ui.label("unsharp").classes("brand").props("role=heading aria-level=1")
            self.options = {
                name: ui.checkbox(label, value=name in CHECKED, on_change=self._convert)
                for name, label in OPTION_LABELS.items()
            }
            ui.space()
            _button("Light or dark", "contrast", lambda: self._set_dark(not self.dark.value))

    def _build_csharp_pane(self) -> None:
        with ui.element("section").classes("pane csharp"):
            with ui.element("div").classes("pane-head"):
                ui.label("C#").classes("pane-title")
                with _button("Examples", "list", None), ui.menu():
                    for name, text in self.examples.items():
                        ui.menu_item(name, partial(self._load, name, text))
                upload = ui.upload(
                    auto_upload=True,
                    max_file_size=SOURCE_LIMIT,
                    on_upload=self._open,
                    on_rejected=lambda: ui.notify("That file is too large for this page."),
                ).classes("hidden")
                # A browser opens its file dialog only from within the click itself.
                pick = f"() => runMethod({upload.id}, 'pickFiles', [])"
                _button("Open", "folder_open", None).on("click", js_handler=pick)
            self.csharp = ui.codemirror(
                next(iter(self.examples.values())),
                language="C#",
                on_change=self._convert,
                on_selection_change=self._follow_csharp,
            )

    def _build_python_pane(self) -> None:
        with ui.element("section").classes("pane python"):
            with ui.element("div").classes("pane-head"):
                ui.label("Python").classes("pane-title")
                self.exports = [
                    _button("Copy", "content_copy", self._copy),
                    _button("Download", "download", self._download),
                ]
            self.python = ui.codemirror(language="Python", on_selection_change=self._follow_python)

    def _set_dark(self, is_dark: bool) -> None:
        self.dark.value = is_dark
        for editor in (self.csharp, self.python):
            editor.set_theme("githubDark" if is_dark else "githubLight")

    def _load(self, name: str, text: str) -> None:
        self.file_stem = name.lower().replace(" ", "_")
        self.csharp.value = LINE_END.sub("\n", text)

    async def _open(self, event: events.UploadEventArguments) -> None:
        try:
            text = decode(await event.file.read(), event.file.name).text
            self._load(Path(event.file.name).stem, text)
        except InputError as error:
            ui.notify(str(error))
        event.sender.run_method("reset")

    def _copy(self) -> None:
        ui.clipboard.write(self.python.value)
        ui.notify("Copied", timeout=1000)

    def _download(self) -> None:
        ui.download.content(self.python.value, f"{self.file_stem}.py", "text/x-python")

    async def _convert(self) -> None:
        self.revision += 1
        revision = self.revision
        await asyncio.sleep(TYPING_PAUSE_SECONDS)
        if revision != self.revision:
            return
        source = self.csharp.value
        if len(source) > SOURCE_LIMIT:
            ui.notify("That is too much for this page: use unsharp convert.")
            self._show(View(None, [], {}))
            return
        options = Options(**{name: box.value for name, box in self.options.items()})
        view = await asyncio.to_thread(view_of, source, options)
        if revision == self.revision:
            self._show(view)

    def _show(self, view: View) -> None:
        """After an error the last Python stays, dimmed, so that the page is calm while typing."""
        self.view = view
        if view.python is None:
            self.python.classes(add="stale")
        else:
            self.python.classes(remove="stale").set_value(view.python)
        for button in self.exports:
            button.set_enabled(view.python is not None)
        shown = view.diagnostics[:SHOWN_DIAGNOSTICS]
        self._mark([diagnostic for diagnostic in shown if diagnostic.line])
        with self.messages.clear():
            for diagnostic in shown:
                self._list(diagnostic)
            if not shown and view.python is not None:
                ui.label("No problems.").classes("message note")

    def _mark(self, diagnostics: list[Diagnostic]) -> None:
        self.marks = []
        for diagnostic in diagnostics:
            start, end = marked_range(self.csharp.value, diagnostic)
            if start < end:
                mark = {"kind": "mark", "from": start, "to": end, "class": diagnostic.severity}
                self.marks.append(mark)
        tooltips = {str(d.line): d.message for d in reversed(diagnostics)}
        self.csharp.run_method("setLineTooltips", tooltips)
        self._highlight(None)

    def _list(self, diagnostic: Diagnostic) -> None:
        text = f"{diagnostic.severity} {diagnostic.code}: {diagnostic.message}. {diagnostic.hint}"
        if not diagnostic.line:
            ui.label(str(diagnostic)).classes(f"message {diagnostic.severity}")
            return
        with ui.element("button").classes(f"message {diagnostic.severity}") as button:
            ui.label(f"Line {diagnostic.line}: {text}")
        button.on("click", partial(self.csharp.reveal_line, diagnostic.line))

    def _follow_csharp(self, event: events.CodeMirrorSelectionChangeEventArguments) -> None:
        line = self.view.statement_at(self.csharp.value, _cursor_line(self.csharp, event))
        self._highlight(line)
        if matches := self.view.python_lines(line):
            self.python.reveal_line(matches[0])

    def _follow_python(self, event: events.CodeMirrorSelectionChangeEventArguments) -> None:
        line = self.view.origins.get(_cursor_line(self.python, event))
        self._highlight(line)
        if line:
            self.csharp.reveal_line(line)

    def _highlight(self, csharp_line: int | None) -> None:
        matches = self.view.python_lines(csharp_line)
        self.python.decorations = _matching(matches)
        own = _matching([csharp_line] if matches and csharp_line else [])
        # Setting the property would send the text along, and undo what was typed meanwhile.
        self.csharp.run_method("setDecorations", self.marks + own)


def _button(label: str, icon: str, on_click: events.Handler[Any] | None) -> ui.button:
    return ui.button(label, icon=icon, on_click=on_click, color=None).props("flat dense no-caps")


def _cursor_line(
    editor: ui.codemirror, event: events.CodeMirrorSelectionChangeEventArguments
) -> int:
    text: str = editor.value
    return text.count("\n", 0, event.main.head) + 1


def _matching(lines: list[int]) -> list[dict[str, Any]]:
    return [{"kind": "line", "line": line, "class": "matching"} for line in lines]

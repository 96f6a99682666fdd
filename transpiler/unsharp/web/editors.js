// A CodeMirror editor with marks that explain themselves, and lines that can be lit up.
import * as CM from "nicegui-codemirror";

// Decorations that move with the text, until they are set anew.
function decorations() {
  const replace = CM.StateEffect.define();
  const field = CM.StateField.define({
    create: () => CM.Decoration.none,
    update(current, { changes, effects }) {
      const given = effects.find((effect) => effect.is(replace));
      return given ? CM.Decoration.set(given.value, true) : current.map(changes);
    },
    provide: (self) => CM.EditorView.decorations.from(self),
  });
  return { replace, field };
}

const marks = decorations();
const litLines = decorations();
const theme = new CM.Compartment();

const markTips = CM.hoverTooltip((view, position) => {
  const tips = [];
  view.state.field(marks.field).between(position, position, (from, to, { spec }) => {
    tips.push({ pos: from, end: to, text: spec.text });
  });
  const dom = document.createElement("div");
  dom.role = "tooltip";
  dom.textContent = tips.map((tip) => tip.text).join("\n");
  return tips.length ? { ...tips[0], above: true, create: () => ({ dom }) } : null;
});

export class Editor {
  // Without `onEdit` it is read-only, but can still be reached by keyboard.
  constructor(parent, { text = "", language, label, onEdit, onMove }) {
    const syntax = new CM.Compartment();
    this.view = new CM.EditorView({
      parent,
      doc: text,
      extensions: [
        CM.basicSetup,
        CM.indentUnit.of("    "),
        onEdit ? CM.keymap.of([CM.indentWithTab]) : CM.EditorState.readOnly.of(true),
        CM.EditorView.contentAttributes.of({ "aria-label": label }),
        [marks.field, litLines.field, markTips, theme.of([]), syntax.of([])],
        CM.EditorView.updateListener.of((update) => {
          if (update.docChanged) onEdit?.(replacesMost(update));
          else if (update.selectionSet) onMove(this.cursorLine);
        }),
      ],
    });
    const description = CM.languages.find(({ name }) => name === language);
    description.load().then((support) => this.apply(syntax.reconfigure(support)));
  }

  get doc() {
    return this.view.state.doc;
  }

  get cursorLine() {
    return this.doc.lineAt(this.view.state.selection.main.head).number;
  }

  text(lineEnd = "\n") {
    return this.doc.sliceString(0, this.doc.length, lineEnd);
  }

  // The view stays where it is scrolled to.
  setText(insert) {
    const { scrollTop } = this.view.scrollDOM;
    this.view.dispatch({ changes: { from: 0, to: this.doc.length, insert } });
    this.view.scrollDOM.scrollTop = scrollTop;
  }

  setDark(isDark) {
    this.apply(theme.reconfigure(isDark ? CM.themes.githubDark : CM.themes.githubLight));
  }

  // Each has `line`, `start`, `end`, `kind` and `text`. At least one character is marked.
  setMarks(places) {
    const ranges = places.flatMap(({ line, start, end, kind, text }) => {
      const from = Math.min(this.offset(line, start), this.line(line).to - 1);
      const to = Math.max(this.offset(line, end), this.offset(line, start + 1));
      const mark = CM.Decoration.mark({ class: kind, text });
      return from >= this.line(line).from ? [mark.range(from, to)] : [];
    });
    this.apply(marks.replace.of(ranges));
  }

  light(lines) {
    const lit = CM.Decoration.line({ class: "matching" });
    this.apply(litLines.replace.of([...new Set(lines)].map((n) => lit.range(this.line(n).from))));
  }

  reveal(firstLine, lastLine = firstLine) {
    const range = CM.EditorSelection.range(this.line(lastLine).from, this.line(firstLine).from);
    this.apply(CM.EditorView.scrollIntoView(range, { yMargin: 60 }));
  }

  fold(firstLine, lastLine) {
    this.apply(CM.foldEffect.of({ from: this.line(firstLine).to, to: this.line(lastLine).to }));
  }

  moveCursor(line, column) {
    this.view.dispatch({ selection: { anchor: this.offset(line, column) }, scrollIntoView: true });
    this.view.focus();
  }

  line(number) {
    return this.doc.line(Math.min(number, this.doc.lines));
  }

  // Python counts characters, and CodeMirror UTF-16 units.
  offset(number, column) {
    const line = this.line(number);
    return line.from + [...line.text].slice(0, column).join("").length;
  }

  apply(effects) {
    this.view.dispatch({ effects });
  }
}

function replacesMost({ changes, startState }) {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  return removed > startState.doc.length / 2;
}

// Names the two editors for screen readers, and makes the Python read-only while leaving it
// reachable by keyboard. Returns whether the system prefers a dark page.
async (csharpId, pythonId) => {
  const { EditorState, EditorView, StateEffect } = await import("nicegui-codemirror");
  const extend = async (id, label, ...extensions) => {
    const editor = await getElement(id).editorPromise;
    const named = EditorView.contentAttributes.of({ "aria-label": label });
    editor.dispatch({ effects: StateEffect.appendConfig.of([named, ...extensions]) });
  };
  await extend(csharpId, "C# source. Escape, then Tab, leaves the editor.");
  await extend(pythonId, "Python", EditorState.readOnly.of(true));
  return matchMedia("(prefers-color-scheme: dark)").matches;
}

// The page's half of the text field: a hidden input does the editing, and the scene draws its text and selection.

export function sendEdits(textInput, send) {
  function sendText() {
    const { value, selectionStart: start, selectionEnd: end, selectionDirection } = textInput;
    const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
    send({ type: 'text', text: value, anchor, caret });
  }
  textInput.addEventListener('input', sendText);
  // Some browsers fire this at the input, from where it bubbles, and others fire it at the document.
  document.addEventListener('selectionchange', sendText);
}

/** Keeps the browser's focus in the input while the scene's is in its field, and selects what the scene asks for. */
export function followField({ canvas, textInput }, { isEditing, requestedSelection }) {
  const [from, to] = isEditing ? [canvas, textInput] : [textInput, canvas];
  if (document.hasFocus() && document.activeElement === from) to.focus({ preventScroll: true });
  if (requestedSelection !== null) textInput.setSelectionRange(...requestedSelection);
}

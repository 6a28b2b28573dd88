// A `focus` event does not say whether Tab, Shift+Tab or a return to the window caused it. So the canvas is left out of
// the page's tab order, and an empty tab stop on each side of it tells which way the user comes from.

export function addTabStops({ canvas, textInput }, send) {
  const [before, after] = [document.createElement('span'), document.createElement('span')];
  canvas.tabIndex = -1;
  canvas.before(before);
  textInput.after(after);

  for (const stop of [before, after]) {
    stop.addEventListener('focus', () => {
      // The scene hears this first, or else its old focus would come back for a moment.
      send({ type: 'tabin', isBackward: stop === after });
      canvas.focus();
    });
  }

  // While the focus is in the scene, the stops are switched off, so that Tab can leave it.
  function setTabIndex(tabIndex) {
    for (const stop of [before, after]) stop.tabIndex = tabIndex;
  }
  for (const element of [canvas, textInput]) {
    element.addEventListener('focus', () => setTabIndex(-1));
    element.addEventListener('blur', () => setTabIndex(0));
  }
  setTabIndex(0);
}

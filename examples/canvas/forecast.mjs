// A worker answers too late to cancel the browser's event. So the scene reports ahead of time what it would cancel,
// and the page decides by the latest of those forecasts.

function contains({ x, y, width, height }, { offsetX, offsetY }) {
  return offsetX >= x && offsetX < x + width && offsetY >= y && offsetY < y + height;
}

export function wouldCancel(raw, { hasPrevious, hasNext, focused, captured, areas }) {
  if (raw.type === 'keydown' && raw.key === 'Tab') return raw.shiftKey ? hasPrevious : hasNext;
  if (raw.type === 'keydown') return focused.includes(raw.key);

  if (raw.type === 'contextmenu') {
    const isMenuKey = raw.button === -1 && raw.pointerType !== 'touch' && raw.pointerType !== 'pen';
    if (isMenuKey) return focused.includes(raw.type);
    if (captured) return captured.includes(raw.type);
  }
  const topmost = areas.findLast((area) => contains(area, raw));
  return topmost !== undefined && topmost.cancels.includes(raw.type);
}

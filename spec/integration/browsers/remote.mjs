// Runs in every page. It evaluates what the suite sends, and counts the input that has arrived.
document.title = 'Under test';

const arrived = (window.arrived = { move: 0, down: 0, up: 0, leave: 0, wheel: 0, keydown: 0, keyup: 0, errors: [] });

function noteMouse({ type, button, buttons, clientX, clientY, screenX, screenY }) {
  // A button that changes while another is held comes as a move.
  const isHeld = (buttons & [1, 4, 2][button]) !== 0;
  if (type !== 'pointermove') arrived[type.replace('pointer', '')]++;
  else if (button < 0) arrived.move++;
  else arrived[isHeld ? 'down' : 'up']++;
  Object.assign(arrived, { clientX, clientY, screenX, screenY });
}
for (const type of ['pointermove', 'pointerdown', 'pointerup']) addEventListener(type, noteMouse, true);
for (const type of ['wheel', 'keydown', 'keyup']) addEventListener(type, () => arrived[type]++, true);
document.documentElement.addEventListener('pointerleave', () => arrived.leave++);
addEventListener('error', ({ message }) => arrived.errors.push(message));

/** Resolves once the page has been drawn, and what the browser does after that is over. */
window.drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function obey() {
  for (let answer = {}; ;) {
    const response = await fetch('/remote', { method: 'POST', body: JSON.stringify(answer) });
    const { source, url } = await response.json();
    if (url) return location.replace(url);
    try {
      answer = { value: await (0, eval)(source) };
    } catch (error) {
      answer = { error: `${error}\n${error.stack}` };
    }
  }
}
addEventListener('load', obey);

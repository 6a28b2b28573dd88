// Plays a scene on Chromium's elements, with the browser's own mouse, touch and keyboard.
/* global generateScene, startScene */
import { openPage } from '../support/chromium.mjs';
import { oracleScript } from './scripts.mjs';

const cell = 40;

/** Runs in the page. The body is the root, so that keys go there when nothing is focused. */
function build({ seed, size }) {
  // The last scene's listeners must not hold on to the focus while it is taken down.
  if (window.world) window.world.focus = () => {};
  const roots = new Map();
  const world = {
    createNode(node, index, nodes) {
      if (node.kind === 'root') {
        const root = nodes[node.parent].attachShadow({ mode: node.mode, slotAssignment: 'manual' });
        roots.set(nodes[node.parent], root);
        return root;
      }
      const element = document.createElement(index === 0 ? 'body' : node.kind === 'slot' ? 'slot' : 'div');
      element.style = `display: block; position: fixed; margin: 0; left: ${index * size}px; top: 0; width: ${size}px; height: ${size}px`;
      Object.assign(element.style, { touchAction: 'none', outline: 'none' });
      if (node.focusable) element.tabIndex = 0;
      if (index === 0) document.body = element;
      else nodes[node.parent].append(element);
      if (node.slot) nodes[node.slot].assign(...nodes[node.slot].assignedNodes(), element);
      return element;
    },
    focused() {
      let element = document.activeElement;
      while (roots.get(element)?.activeElement) element = roots.get(element).activeElement;
      return element === document.body ? null : element;
    },
    focus: (node) => (node ? node.focus() : world.focused()?.blur()),
    capture: (node, id) => node.setPointerCapture(id),
    release: (node, id) => node.releasePointerCapture(id),
    hasCapture: (node, id) => node.hasPointerCapture(id),
  };
  window.world = world;
  const scene = generateScene(seed);
  window.log = startScene(scene, world).log;
  return scene.steps;
}

export async function createInputDriver(browser) {
  const page = await openPage(browser, {
    '/': '<!doctype html><html style="user-select: none; touch-action: none; overflow: hidden">',
  });
  await page.setViewportSize({ width: 40 * cell, height: 4 * cell });
  await page.addScriptTag({ content: `${oracleScript}; oncontextmenu = () => false;` });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  const at = (hit) => (hit < 0 ? { x: cell / 2, y: 3 * cell } : { x: (hit + 0.5) * cell, y: cell / 2 });
  const frame = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const names = ['left', 'middle', 'right'];

  let timestamp = Date.now() / 1000;
  // A new page drops input until it has been drawn.
  await page.screenshot();

  return async function play(seed) {
    const held = new Set();
    const fingers = new Map();
    let clickCount = 0;
    function mouse(type, { hit, button }) {
      const buttons = [...held].reduce((all, each) => all | [1, 4, 2][each], 0);
      const extra =
        type === 'mouseWheel' ? { deltaX: 0, deltaY: 10 } : { button: names[button ?? [...held][0]] ?? 'none' };
      return session.send('Input.dispatchMouseEvent', {
        type,
        ...at(hit),
        buttons,
        clickCount: button === undefined ? 0 : clickCount,
        ...extra,
      });
    }
    // Touches begin a second apart, so that no tap counts as a second one.
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: (timestamp += type === 'touchStart' ? 1 : 0.05),
      });
    const place = ({ finger, hit }) => [...fingers.set(finger, { id: finger, ...at(hit) }).values()];
    const actions = {
      move: (step) => mouse('mouseMoved', step),
      down: (step) => (held.add(step.button), (clickCount = step.clicks), mouse('mousePressed', step)),
      up: (step) => (held.delete(step.button), mouse('mouseReleased', step)),
      wheel: (step) => mouse('mouseWheel', step).then(frame),
      touch: (step) => touch('touchStart', place(step)),
      drag: (step) => touch('touchMove', place(step)).then(frame),
      async lift({ finger }) {
        const point = fingers.get(finger);
        fingers.delete(finger);
        await touch('touchEnd', [point]);
        await frame();
      },
      cancel: () => (fingers.clear(), touch('touchCancel', []).then(frame)),
      async key({ key, shift }) {
        for (const type of ['rawKeyDown', 'keyUp']) {
          await session.send('Input.dispatchKeyEvent', { type, key, modifiers: shift ? 8 : 0 });
        }
      },
    };

    await actions.move({ hit: -1 });
    const steps = await page.evaluate(build, { seed, size: cell });
    // In the frame after a layout, Chromium makes up a mouse move. That has to be over first.
    for (let count = 0; count < 3; count++) await frame();
    for (const step of steps) await actions[step.op](step);
    return page.evaluate('log');
  };
}

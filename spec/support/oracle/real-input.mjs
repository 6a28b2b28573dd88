// Plays a scene on Chromium's elements, with the browser's own mouse, touch and keyboard.
/* global cellSize, startScene */
import { openPage } from '../chromium.mjs';
import { oracle, oracleScript } from './scripts.mjs';

/** Runs in the page. The body is the root, so that keys go there when nothing is focused. */
function build(scene) {
  const size = cellSize;
  // The last scene's listeners must not hold on to the focus while it is taken down.
  if (window.world) window.world.focus = () => {};
  const roots = new Map();
  const world = {
    startTime: window.latestMoveTime,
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
    link: (node, parent) => (parent ? parent.append(node) : node.remove()),
    setFocusable: (node, isFocusable) =>
      isFocusable ? node.setAttribute('tabindex', 0) : node.removeAttribute('tabindex'),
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
  window.started = startScene(scene, world);
}

const pageScript = `${oracleScript};
  oncontextmenu = () => false;
  addEventListener('pointermove', (event) => (window.latestMoveTime = event.timeStamp), true);
  var moveToCell = (index, cell) => ((started.nodeAt(index).style.left = cell * cellSize + 'px'), frames(2));
  var frames = async (count) => {
    while (count-- > 0) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
  };`;

const buttonNames = ['left', 'middle', 'right'];

/** Returns a function that plays a scene, and gives its log. */
export async function createInputDriver(browser) {
  const page = await openPage(browser, {
    '/': '<!doctype html><html style="user-select: none; touch-action: none; overflow: hidden">',
  });
  await page.setViewportSize({ width: 40 * oracle.cellSize, height: 4 * oracle.cellSize });
  await page.addScriptTag({ content: pageScript });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  // A new page drops input until it has been drawn.
  await page.screenshot();

  /** When the current scene began, in milliseconds. The scenes keep a time of their own, however slowly they play. */
  let startTime = Date.now();
  let clickCount = 0;
  const fingers = new Map();

  const frames = (count = 1) => page.evaluate(`frames(${count})`);
  const send = (kind, step, parameters) =>
    session.send(`Input.dispatch${kind}Event`, { timestamp: (startTime + step.time) / 1000, ...parameters });

  function mouse(type, step, parameters) {
    const { x, y, buttons } = step;
    // The standard's pressure for a held button. The protocol's default is 0.
    return send('Mouse', step, { type, x, y, buttons, force: buttons ? 0.5 : 0, ...parameters });
  }

  function touch(type, step) {
    const point = { id: step.finger, x: step.x, y: step.y, force: 0.5 };
    fingers.set(step.finger, point);
    const touchPoints = { touchEnd: [point], touchCancel: [] }[type] ?? [...fingers.values()];
    if (type === 'touchEnd' || type === 'touchCancel') fingers.delete(step.finger);
    return send('Touch', step, { type, touchPoints });
  }

  async function take(step) {
    switch (step.op) {
      case 'move': {
        const heldButton = [1, 4, 2].findIndex((bit) => step.buttons & bit);
        return mouse('mouseMoved', step, { button: buttonNames[heldButton] ?? 'none' });
      }
      case 'down':
        clickCount = step.clicks;
        return mouse('mousePressed', step, { button: buttonNames[step.button], clickCount });
      case 'up':
        return mouse('mouseReleased', step, { button: buttonNames[step.button], clickCount });
      case 'wheel':
        await mouse('mouseWheel', step, { deltaX: 0, deltaY: 10 });
        return frames();
      case 'touch':
        return touch('touchStart', step);
      case 'drag':
      case 'lift':
        await touch({ drag: 'touchMove', lift: 'touchEnd' }[step.op], step);
        return frames();
      case 'cancel':
        if ('uncovered' in step) await page.evaluate(`moveToCell(${step.uncovered}, ${step.hit})`);
        await touch('touchCancel', step);
        await frames();
        return 'uncovered' in step && page.evaluate(`moveToCell(${step.uncovered}, ${step.uncovered})`);
      case 'key': {
        const { key, shift } = step;
        const parameters = { key, windowsVirtualKeyCode: key.toUpperCase().charCodeAt(0), modifiers: shift ? 8 : 0 };
        await send('Key', step, { type: 'rawKeyDown', ...parameters });
        return send('Key', step, { type: 'keyUp', ...parameters });
      }
      default:
        return page.evaluate(`started.change(${JSON.stringify(step)}); frames(3).then(started.settled)`);
    }
  }

  /**
   * Leaves the mouse outside the cells, with no press under way. Chromium remembers a press whose release was lost,
   * and would make a click of it in a later scene. A whole click ends that.
   */
  async function resetMouse() {
    const outside = { ...oracle.placeOf(-1), time: 0 };
    await take({ op: 'move', ...outside, buttons: 0 });
    await take({ op: 'down', ...outside, button: 0, buttons: 1, clicks: 1 });
    await take({ op: 'up', ...outside, button: 0, buttons: 0 });
  }

  return async function play(scene) {
    const { steps } = scene;
    await resetMouse();
    await page.evaluate(build, scene);
    // In the frame after a layout, Chromium makes up a mouse move. That has to be over first.
    await frames(3);
    for (const step of steps) await take(step);
    startTime += (steps.at(-1)?.time ?? 0) + 1000;
    return page.evaluate('started.log');
  };
}

// What the user does in each scene. `hears` has lines that the canvas's tree must log, in that order, in every browser.
import { points } from './layout.mjs';

const { root, a, inner, b, grip, shy, edge, pastEdge, beyond, overlay, field, frame, page } = points;

export const scenes = {
  'hover through the tree': {
    play: (user) => user.moveTo(root, a, inner, b, overlay, b, page),
    hears: ['pointerenter inner ~a', 'pointerleave b'],
  },
  'hover out of the window and back': {
    async play(user) {
      await user.moveTo(a);
      await user.leaveWindow();
      await user.moveTo(b);
    },
    hears: ['pointerleave a', 'pointerenter b'],
  },
  'a click': {
    play: (user) => user.click(a),
    hears: ['focus a', 'click a button 0 count 1'],
  },
  'clicks that move and clear the focus': {
    async play(user) {
      for (const point of [inner, b, root, a, field]) await user.click(point);
    },
    hears: ['focus a', 'focus b ~a', 'blur b', 'blur a', 'sceneblur root'],
  },
  'a double click': {
    async play(user) {
      await user.moveTo(b);
      await user.doubleClick();
    },
    hears: ['click b button 0 count 2', 'dblclick b button 0 count 2'],
  },
  'a right click': {
    play: (user) => user.click(a, 'right'),
    hears: ['contextmenu a button 2'],
  },
  'a canceled press': {
    play: (user) => user.click(shy),
    hears: ['click shy button 0 count 1'],
  },
  'a drag between siblings': {
    play: (user) => user.drag(a, b),
    hears: ['click root button 0 count 1'],
  },
  'a drag from a child to its parent': {
    play: (user) => user.drag(inner, a),
    hears: ['click a button 0 count 1'],
  },
  'a second button during a press': {
    async play(user) {
      await user.moveTo(a);
      await user.press();
      await user.press('right');
      await user.release('right');
      await user.release();
    },
    hears: ['pointermove a button 2 of 3 at 90,90', 'pointerup a button 0 of 0 at 90,90'],
  },
  'a release over an overlay': {
    play: (user) => user.drag(b, overlay),
    hears: ['pointerleave b', 'pointermove root button -1 of 1 at 310,90', 'pointerup root button 0 of 0 at 310,90'],
  },
  'a release beyond the edge': {
    play: (user) => user.drag(edge, beyond, pastEdge),
    hears: ['pointermove root button -1 of 1 at 550,240', 'pointerup root button 0 of 0 at 480,240'],
  },
  'a press that leaves and comes back': {
    play: (user) => user.drag(b, overlay, page, b),
    hears: ['pointerleave b', 'pointerenter b', 'click b button 0 count 1'],
  },
  'a press that comes from outside': {
    play: (user) => user.drag(overlay, b),
    hears: ['pointerup b button 0 of 0 at 300,150'],
  },
  'a captured drag within the tree': {
    play: (user) => user.drag(grip, a, b),
    hears: ['pointermove grip button -1 of 1 at 90,90', 'click grip button 0 count 1', 'pointerenter b ~grip'],
  },
  'a captured drag over an overlay and a frame, and beyond the edge': {
    play: (user) => user.drag(grip, overlay, frame, beyond),
    hears: ['pointermove grip button -1 of 1 at 100,420', 'pointerup grip button 0 of 0 at 550,240'],
  },
  'a captured drag out of the window and back': {
    async play(user) {
      await user.moveTo(grip);
      await user.press();
      await user.moveTo(a, [1200, 300], grip);
      await user.release();
    },
    hears: ['pointermove grip button -1 of 1 at 1200,300', 'pointerup grip button 0 of 0 at 100,240'],
  },
  'a captured press whose capture an ancestor takes': {
    async play(user) {
      await user.page.evaluate(
        'void (document.body.onpointerdown = (event) => document.body.setPointerCapture(event.pointerId))',
      );
      await user.drag(grip, a, page);
    },
    hears: ['pointerdown grip button 0 of 1 at 100,240', 'pointerleave grip', 'pointerleave root'],
  },
  'a captured drag whose capture an ancestor takes': {
    async play(user) {
      await user.moveTo(grip);
      await user.press();
      await user.moveTo(a);
      await user.page.evaluate(
        'void (document.body.onpointermove = (event) => document.body.setPointerCapture(event.pointerId))',
      );
      await user.moveTo(b, page);
      await user.release();
    },
    hears: ['gotpointercapture grip', 'lostpointercapture grip', 'pointerleave grip', 'pointerleave root'],
  },
  'the wheel': {
    async play(user) {
      await user.moveTo(inner);
      await user.turnWheel();
    },
    hears: [/^wheel inner by [\d.]+ in mode 0$/],
  },
  'keys, with and without a focused widget': {
    async play(user) {
      await user.click(a);
      await user.type('x', 'shift+y');
      await user.click(root);
      await user.type('z');
    },
    hears: ['keydown a x', 'keydown a Y', 'keyup root z'],
  },
  'a canceled Shift+Tab': {
    async play(user) {
      await user.click(b);
      await user.page.evaluate("world.nodes.b.addEventListener('keydown', (event) => event.preventDefault())");
      await user.type('shift+Tab');
    },
    hears: ['keydown b Tab', 'keyup b Tab'],
  },
  'the Menu key': {
    async play(user) {
      await user.click(b);
      await user.moveTo(a);
      await user.type('Menu');
    },
    hears: ['contextmenu b button -1'],
  },
  'a window switch with a focused widget': {
    async play(user) {
      await user.click(a);
      await user.switchWindow();
      await user.returnToWindow();
      await user.type('x');
    },
    hears: ['blur a', 'sceneblur root', 'scenefocus root', 'focus a', 'keydown a x'],
  },
  'a window switch with a key held': {
    async play(user) {
      await user.click(root);
      await user.holdKey('Control_L');
      await user.switchWindow();
      await user.desktop.xdotool('keyup', 'Control_L');
      await user.returnToWindow();
    },
    hears: ['scenefocus root', 'keydown root Control', 'sceneblur root', 'scenefocus root'],
  },
  'a click after a native menu': {
    async play(user) {
      await user.page.evaluate('oncontextmenu = null');
      await user.moveTo(a);
      await user.openAndCloseMenu();
      await user.moveTo(b);
      // Which events a menu swallows depends on when it opens.
      await user.page.evaluate('log.length = 0');
      await user.click(inner);
    },
    hears: ['pointerdown inner button 0 of 1 at 150,130', 'click inner button 0 count 1'],
  },
  'a move during a press under pointer lock': {
    async play(user) {
      await user.click(root);
      await user.moveTo([350, 320]);
      await user.page.evaluate(
        'void addEventListener("keyup", () => world.element.requestPointerLock(), { once: true })',
      );
      await user.type('l');
      await user.waitFor('document.pointerLockElement !== null');
      await user.moveBy(2, 2);
      await user.page.evaluate('log.length = 0');
      await user.press();
      for (const step of [3, 4]) await user.moveBy(step, step);
      await user.release();
    },
    hears: ['pointermove root button -1 of 1 locked', 'click root button 0 count 1'],
  },
};

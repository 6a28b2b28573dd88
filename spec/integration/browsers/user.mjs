// A person at a browser, with X's mouse and keyboard. Each action waits until the page has had its input.
import { requireFreshBuild } from '../../support/freshness.mjs';
import { Desktop, until } from './desktop.mjs';
import { gtkWindow, installBrowsers, launchers } from './launchers.mjs';
import { Page } from './page.mjs';

const xButtons = { left: 1, middle: 2, right: 3, wheelDown: 5 };

export class User {
  desktop = new Desktop();
  page = new Page();
  #browserWindow;
  #otherWindow;
  /** Where on the screen the page's corner is. */
  #corner;

  async arrive(browser, path) {
    requireFreshBuild();
    installBrowsers();
    const { desktop, page } = this;
    await desktop.open();
    desktop.start('gjs', ['-m', gtkWindow]);
    this.#otherWindow = await desktop.findWindow('Another window');
    await page.open(path, (url) => desktop.start(...launchers[browser](url)));
    this.#browserWindow = await desktop.findWindow('Under test');
    await this.returnToWindow();
    await this.#findCorner();
  }

  async leave() {
    await this.desktop.close();
    this.page.close();
  }

  async goTo(path) {
    await this.page.goTo(path);
    await this.#findCorner();
  }

  /** A new page drops input until it has been drawn, so the mouse moves until the page has seen it twice in step. */
  async #findCorner() {
    let x = 900;
    await until('the page to take input', async () => {
      const earlier = String(this.#corner);
      x = x === 900 ? 901 : 900;
      await this.desktop.xdotool('mousemove', x, 600);
      const { screenX, screenY, clientX, clientY } = await this.page.evaluate(
        'drawn().then(drawn).then(() => arrived)',
      );
      if (screenX !== x) return false;
      this.#corner = [screenX - clientX, screenY - clientY];
      return String(this.#corner) === earlier;
    });
  }

  async waitFor(condition) {
    await until(condition, () => this.page.evaluate(`drawn().then(() => ${condition})`));
  }

  /** Runs xdotool, and waits until `count` more inputs of a kind have arrived. */
  async #act(kind, count, ...args) {
    const before = await this.page.evaluate(`arrived.${kind}`);
    await this.desktop.xdotool(...args);
    await this.waitFor(`arrived.${kind} >= ${before + count}`);
  }

  /** Visits points of the page's viewport. */
  async moveTo(...points) {
    for (const [x, y] of points) {
      await this.desktop.xdotool('mousemove', this.#corner[0] + x, this.#corner[1] + y);
      await this.waitFor(`arrived.clientX === ${x} && arrived.clientY === ${y}`);
    }
  }

  /** Passes through points faster than the page can draw. */
  async sweep(points) {
    await this.desktop.xdotool(...points.flatMap(([x, y]) => ['mousemove', this.#corner[0] + x, this.#corner[1] + y]));
    const [x, y] = points.at(-1);
    await this.waitFor(`arrived.clientX === ${x} && arrived.clientY === ${y}`);
  }

  leaveWindow() {
    return this.#act('leave', 1, 'mousemove', 1300, 850);
  }

  async drag(from, ...points) {
    await this.moveTo(from);
    await this.press();
    await this.moveTo(...points);
    await this.release();
  }

  /** A test that fails in the middle of a press must not leave the button down for the next. */
  letGo() {
    return this.desktop.xdotool('mouseup', xButtons.left, 'mouseup', xButtons.right);
  }

  moveBy(x, y) {
    return this.#act('move', 1, 'mousemove_relative', '--', x, y);
  }

  press(button = 'left') {
    return this.#act('down', 1, 'mousedown', xButtons[button]);
  }

  release(button = 'left') {
    return this.#act('up', 1, 'mouseup', xButtons[button]);
  }

  async click(point, button = 'left') {
    await this.moveTo(point);
    await this.press(button);
    await this.release(button);
  }

  /** One command makes both clicks, so that a slow page cannot come between them. With no delay, WebKit may drop one. */
  doubleClick() {
    return this.#act('up', 2, 'click', '--repeat', 2, '--delay', 60, xButtons.left);
  }

  turnWheel() {
    return this.#act('wheel', 1, 'click', '--delay', 0, xButtons.wheelDown);
  }

  /** Takes X's names of keys, such as "a" or "shift+Tab". */
  async type(...chords) {
    for (const chord of chords) await this.#act('keyup', chord.split('+').length, 'key', chord);
  }

  holdKey(key) {
    return this.#act('keydown', 1, 'keydown', key);
  }

  /** Opens the browser's own menu with the right button, and closes it with Escape. The menu swallows the release. */
  async openAndCloseMenu() {
    const { desktop } = this;
    const before = await desktop.windows();
    const isOpen = async () => (await desktop.windows()).some((id) => !before.includes(id));
    await this.press('right');
    await until('the menu to open', isOpen);
    await desktop.xdotool('mouseup', xButtons.right);
    await desktop.xdotool('key', 'Escape');
    await until('the menu to close', async () => !(await isOpen()));
  }

  async switchWindow() {
    await this.desktop.xdotool('windowactivate', '--sync', this.#otherWindow);
    await this.waitFor('!document.hasFocus()');
  }

  async returnToWindow() {
    await this.desktop.xdotool('windowactivate', '--sync', this.#browserWindow);
    await this.waitFor('document.hasFocus()');
  }
}

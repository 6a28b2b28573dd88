// One script runs on the example's document and on a real page, and must leave the same log.
import { expect } from 'chai';
import sinon from 'sinon';
import { CustomEvent, Event, setErrorHandler } from 'event-target-tree';
import { ErrorEvent } from 'event-target-tree/web';
import { launchChromium, openPage } from '../../support/chromium.mjs';
import { requireFreshBuild } from '../../support/freshness.mjs';

/** It runs before the page has loaded. Returns its log, which is complete after the `load` event. */
function script(window, { CustomEvent, ErrorEvent, Event }) {
  const { document } = window;
  const lines = [];
  const nameOf = (value) => value?.label ?? String(value);
  const log = (window.log = (...values) => void lines.push(values.map(nameOf).join(' ')));
  const failureOf = (action) => {
    try {
      return action();
    } catch (error) {
      return `${error.name} ${error.code}`;
    }
  };
  [window.label, document.label, document.body.label, document.body.parentNode.label] =
    'window document body html'.split(' ');
  function add(parent, label, attributes = {}, localName = 'div') {
    const element = Object.assign(document.createElement(localName), { label });
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return parent.appendChild(element);
  }
  const click = (target) =>
    log('result', target.dispatchEvent(new Event('click', { bubbles: true, cancelable: true })));
  const thrower = (error) => () => {
    throw error;
  };

  log('# window.onerror');
  const failing = add(document.body, 'failing');
  const oops = Object.assign(new Error('oops'), { label: 'oops' });
  failing.addEventListener('click', thrower(oops));
  failing.addEventListener('click', () => log('next listener'));
  window.addEventListener('error', (event) => log('error', event.isTrusted, event.cancelable, event.target), true);
  for (const result of [true, false, 1]) {
    const handler = (window.onerror = function (...args) {
      log('onerror', this, args.map((each) => typeof each).join(), args[0], args[4]);
      return result;
    });
    window.addEventListener('error', (event) => log('canceled', event.defaultPrevented), { once: true });
    log(window.onerror === handler);
    click(failing);
  }
  window.onerror = (...args) => (log('onerror', args.length), false);
  for (const Class of [Event, ErrorEvent]) log(window.dispatchEvent(new Class('error', { cancelable: true })));
  window.onerror = () => thrower(oops)(log('onerror throws'));
  click(failing);
  window.onerror = null;
  log(window.onerror);
  window.onerror = (_message, _file, _line, _column, error) => (log('reported', error.name), true);
  failing.remove();
  click(failing);

  log('# handlers in attributes');
  const button = add(document.body, 'button');
  button.addEventListener('click', () => log('first'));
  button.setAttribute('onclick', 'log("inline", this, event.type, label, typeof createEvent); return false // comment');
  button.addEventListener('click', () => log('last'));
  click(button);
  log(button.onclick.name, button.onclick === button.onclick);
  for (const source of ['log(', '}; {']) {
    button.setAttribute('onclick', source);
    log('set');
    click(button);
    click(button);
    log(button.onclick);
    button.onclick = () => log('in its place');
    click(button);
  }
  button.setAttribute('onclick', '(');
  log('read', button.onclick);
  button.setAttribute('onclick', 'this.onclick = () => log("replaced"); missing();');
  click(button);
  click(button);
  button.removeAttribute('onclick');
  log(button.onclick);
  button.setAttribute('onclick', 'log("at the end")');
  click(button);

  log('# createEvent');
  for (const type of ['made', '']) {
    document.addEventListener(type, (event) => log(`"${event.type}"`, event.isTrusted, event.cancelable, event.detail));
  }
  for (const [name, method, type] of [
    ['Event', 'initEvent', 'made'],
    ['HTMLEvents', 'initEvent', ''],
    ['customevent', 'initCustomEvent', 'made'],
    ['CustomEvent', 'initEvent', 'made'],
  ]) {
    const event = document.createEvent(name);
    log(
      name,
      event instanceof CustomEvent,
      ...[button, window].map((each) => failureOf(() => each.dispatchEvent(event))),
    );
    failureOf(() => event[method]());
    log(failureOf(() => button.dispatchEvent(event)));
    event[method](type, true, true, 7);
    log(button.dispatchEvent(event));
  }
  log(failureOf(() => document.createEvent('Unknown')));

  log('# slots');
  const shadowOf = (host, label, mode) => Object.assign(host.attachShadow({ mode }), { label });
  const card = add(document.body, 'card');
  const title = add(card, 'title', { slot: 'title' });
  const text = add(title, 'text');
  const showPath = () => text.dispatchEvent(new Event('path', { bubbles: true }));
  for (const node of [text, window]) {
    node.addEventListener('path', (event) => log(event.target, ...event.composedPath()));
  }
  showPath();
  const cardRoot = shadowOf(card, 'cardRoot', 'open');
  showPath();
  const header = add(cardRoot, 'header');
  add(cardRoot, 'default', {}, 'slot');
  const named = add(header, 'named', { name: 'title', slot: 'inner' }, 'slot');
  add(cardRoot, 'second', { name: 'title' }, 'slot');
  showPath();
  const inner = add(shadowOf(header, 'headerRoot', 'closed'), 'inner', { name: 'inner' }, 'slot');
  inner.addEventListener('path', (event) => log('inside', ...event.composedPath()));
  for (const change of [
    () => {},
    () => named.remove(),
    () => title.removeAttribute('slot'),
    () => title.setAttribute('slot', 'unknown'),
    () => document.body.appendChild(title),
  ]) {
    change();
    showPath();
  }

  log('# loading');
  for (const target of [window, document]) {
    target.dispatchEvent = () => log('the replaced dispatchEvent');
    for (const type of ['DOMContentLoaded', 'load']) {
      target.addEventListener(type, (event) => {
        log(type, event.isTrusted, event.eventPhase, event.target, event.srcElement, event.currentTarget);
        log(...event.composedPath());
      });
    }
  }
  document.body.addEventListener('load', () => log('a load at the body'));
  document.body.dispatchEvent(new Event('load', { bubbles: true }));
  window.onload = () => thrower(oops)(log('onload'));
  return lines;
}

describe('the example of a document', () => {
  let browser;
  before(async () => {
    requireFreshBuild();
    browser = await launchChromium();
  });
  after(() => {
    sinon.restore();
    setErrorHandler(undefined);
    return browser?.close();
  });

  it('leaves the same log as a page in Chromium', async () => {
    const page = await openPage(browser, { '/': `<body><script>var lines = (${script})(window, window);</script>` });
    const expected = await page.evaluate('lines');

    const { Window } = await import('../../../examples/document/document.mjs');
    const logError = sinon.stub(console, 'error');
    const window = new Window();
    const actual = script(window, { CustomEvent, ErrorEvent, Event });
    window.finishLoading();

    expect(actual).to.deep.equal(expected);
    expect(expected).to.include.members(['in its place', 'onload', 'load true 2 document document window']);
    // Two errors that onerror did not cancel, and both of those of the onerror that threw.
    expect(logError.callCount).to.equal(4);
  });
});

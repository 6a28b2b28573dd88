// What the specs of this suite share.
import { expect } from 'chai';
import { points } from './layout.mjs';
import { User } from './user.mjs';

export const stagePath = '/spec/integration/browsers/stage.html';

/** Keeps a browser open for the tests of one `describe`. A test fails if the page reports an error. */
export function useBrowser(browser, path) {
  const user = new User();
  before(() => user.arrive(browser, path));
  afterEach(async () => {
    await user.letGo();
    expect(await user.page.evaluate('arrived.errors.splice(0)')).to.deep.equal([]);
  });
  after(() => user.leave());
  return user;
}

/** Builds a new stage of one of the kinds in stage.mjs, has the user act on it, and returns its log. */
export async function play(user, kind, act) {
  await user.page.evaluate('document.exitPointerLock()');
  await user.waitFor('!document.pointerLockElement');
  // This click keeps the next one from counting as the second of a double click.
  await user.click(points.page);
  await user.page.evaluate(`setUp('${kind}'); drawn()`);
  await act(user);
  return user.page.evaluate('drawn().then(drawn).then(() => log)');
}

/** Each of `lines` is a string or a pattern. Other lines may come between them. */
export function expectInOrder(log, lines) {
  let from = 0;
  for (const wanted of lines) {
    const found = log.slice(from).findIndex((line) => (wanted instanceof RegExp ? wanted.test(line) : line === wanted));
    expect(found, `"${wanted}" after line ${from} of\n${log.join('\n')}\n`).to.not.equal(-1);
    from += found + 1;
  }
}

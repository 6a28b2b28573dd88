// The polyfill and foreign events beside real nodes. IE 11 is imitated here, and real old browsers run in spec/integration/hosts.
/* global EventTargetTree, EventTargetShim, EventTargetTreePolyfill */
import { expect } from 'chai';
import { es5Files, modernScript, read } from '../../support/builds.mjs';
import { launchChromium, openPage } from '../../support/chromium.mjs';
import { codeBlocks } from '../../support/docs.mjs';

const builds = {
  modern: modernScript('', '/compat', '/polyfill'),
  ES5: es5Files('.min').join('\n'),
};

function imitateIe11() {
  for (const name of ['Event', 'CustomEvent']) window[name] = { prototype: window[name].prototype };
  delete window.EventTarget;
}

describe('in Chromium', () => {
  let browser;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser?.close());

  async function load(script, prepare = () => {}) {
    const page = await openPage(browser);
    await page.addScriptTag({ content: `(${prepare})();\n${script}` });
    return page;
  }

  for (const [name, script] of Object.entries(builds)) {
    describe(`the ${name} build`, () => {
      it('makes events that nodes accept, on a host like IE 11', async () => {
        const page = await load(script, imitateIe11);
        expect(
          await page.evaluate(() => {
            const seen = [];
            for (const target of [document.body, new EventTarget()]) {
              target.addEventListener('x', (event) => {
                seen.push(event instanceof Event && event.target === target, event.detail);
                event.preventDefault();
              });
              seen.push(
                target.dispatchEvent(new Event('x')),
                target.dispatchEvent(new CustomEvent('x', { cancelable: true, detail: 1 })),
              );
            }
            return [seen.join(), EventTargetTreePolyfill.install()];
          }),
        ).to.deep.equal(['true,,true,1,true,false,true,,true,1,true,false', []]);
      });

      it("takes an iframe's event, and gives it back", async () => {
        const page = await load(script);
        expect(
          await page.evaluate(() => {
            const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
            const event = new frame.MouseEvent('x', { clientX: 5, cancelable: true });
            const seen = [];
            for (const target of [frame.document, new EventTargetTree.EventTarget(), frame.document]) {
              target.addEventListener(
                'x',
                (got) => {
                  seen.push(got instanceof frame.MouseEvent && got.currentTarget === target && got.clientX);
                  got.stopPropagation();
                },
                { once: true },
              );
              target.dispatchEvent(event);
              seen.push(event.target === target);
            }
            return seen;
          }),
        ).to.deep.equal([5, true, 5, true, 5, true]);
      });

      it('forwards a real click through compat, and distrusts it when it is dispatched again', async () => {
        const page = await load(script);
        await page.evaluate(() => {
          const target = new EventTargetShim();
          window.seen = [target instanceof EventTarget];
          target.addEventListener('click', (event) => {
            window.seen.push(event.clientX, event.isTrusted, event.target === target);
            event.preventDefault();
          });
          document.addEventListener('click', (event) => {
            target.dispatchEvent((window.click = event));
            window.seen.push(event.isTrusted, event.defaultPrevented);
          });
        });
        await page.mouse.click(7, 7);
        expect(
          await page.evaluate(() => [
            ...window.seen,
            new EventTargetTree.EventTarget().dispatchEvent(window.click),
            window.click.isTrusted,
          ]),
        ).to.deep.equal([true, 7, false, true, true, true, false, false]);
      });

      it("reports listeners' errors to the window", async () => {
        const page = await load(`${script}
          const heard = [];
          addEventListener('error', (event) => heard.push(event.error.message));
          for (const [name, { Event, EventTarget }] of Object.entries({ main: EventTargetTree, compat: EventTargetShim })) {
            const target = new EventTarget();
            target.addEventListener('x', () => { throw new Error(name); });
            target.dispatchEvent(new Event('x'));
          }`);
        expect(await page.evaluate('heard')).to.deep.equal(['main', 'compat']);
      });
    });
  }

  it('the script tags in docs/runtimes.md work', async () => {
    const files = { '/': codeBlocks('docs/runtimes.md', 'html')[0] };
    for (const entry of ['index', 'polyfill']) {
      files[`/event-target-tree/dist/es5/${entry}.min.js`] = read(`dist/es5/${entry}.min.js`);
    }
    expect(await (await openPage(browser, files)).title()).to.equal('bubbled');
  });
});

import { expect } from 'chai';
import { bundle, coreImport, gzippedSize, sizeLimit } from '../../support/bundles.mjs';
import { scriptOutput } from '../../support/process.mjs';

const run = (source, platform) => scriptOutput(bundle(source, { format: 'iife', platform }));

describe('a bundle', () => {
  it(`of the three classes and setParent is at most ${sizeLimit} bytes, minified and gzipped`, () => {
    expect(gzippedSize(coreImport)).to.be.at.most(sizeLimit);
  });

  it('leaves out shadow trees, tracing and the helpers unless they are imported', () => {
    const marks = [/already has a shadow root/, /isRelatedTo/, /added too late/, /overflowed/];
    const everything = bundle("export * from 'event-target-tree'; export * from 'event-target-tree/helpers';");
    expect(marks.filter((mark) => mark.test(bundle(coreImport)))).to.deep.equal([]);
    expect(marks.filter((mark) => mark.test(everything))).to.deep.equal(marks);
  });

  it("obeys another bundle's hooks, though it never imported their symbols", () => {
    const copy = (names, globalName) =>
      bundle(`export { ${names} } from 'event-target-tree';`, { format: 'iife', globalName });
    expect(
      scriptOutput(`${copy('Event, EventTarget', 'one')}; ${copy('defaultAction, getTheParent', 'other')};
        const [parent, child] = [new one.EventTarget(), new one.EventTarget()];
        child[other.getTheParent] = () => parent;
        parent[other.defaultAction] = () => () => console.log('acted');
        parent.addEventListener('x', () => console.log('bubbled'));
        child.dispatchEvent(new one.Event('x', { bubbles: true }));
      `),
    ).to.equal('bubbled\nacted');
  });

  it('takes only the classes of /web that are imported', () => {
    const marks = {
      AbortSignal: /throwIfAborted/,
      DOMException: /INDEX_SIZE_ERR/,
      ErrorEvent: /colno/,
      MessageEvent: /lastEventId/,
      CloseEvent: /wasClean/,
      ProgressEvent: /lengthComputable/,
    };
    for (const name of Object.keys(marks)) {
      const source = bundle(`export { ${name} } from 'event-target-tree/web';`);
      const found = Object.keys(marks).filter((other) => marks[other].test(source));
      expect(found).to.deep.equal(name === 'AbortSignal' ? [name, 'DOMException'] : [name]);
    }
  });

  it('takes only the helpers that are imported', () => {
    expect(bundle("export { on } from 'event-target-tree/helpers';")).to.not.match(
      /overflowed|not run|composedPath|stopPropagation/,
    );
  });

  for (const platform of ['browser', 'node']) {
    it(`for ${platform} has one copy for import and require, whose symbols and polyfill work`, () => {
      expect(
        run(
          `
        import { Event, EventTarget, defaultAction, getTheParent } from 'event-target-tree';
        import Shim from 'event-target-tree/compat';
        import { install } from 'event-target-tree/polyfill';
        install({ force: true });
        const parent = Object.assign(new Shim(), { [defaultAction]: () => () => console.log('acted') });
        Object.assign(new EventTarget(), { [getTheParent]: () => parent }).dispatchEvent(new Event('x', { bubbles: true }));
        console.log(require('event-target-tree').Event === Event, require('event-target-tree/compat') === Shim, globalThis.Event === Event, Event.name);
      `,
          platform,
        ),
      ).to.equal('acted\ntrue true true Event');
    });
  }

  it('keeps a polyfill that is imported only for its effect', () => {
    const polyfill = bundle("import 'event-target-tree/polyfill';", { format: 'iife' });
    expect(scriptOutput(`delete globalThis.EventTarget; ${polyfill}; console.log(typeof EventTarget)`)).to.equal(
      'function',
    );
  });
});

describe('Node', () => {
  it('gives import and require the same exports', async () => {
    const require = (await import('node:module')).createRequire(import.meta.url);
    for (const entry of ['', '/helpers', '/compat', '/web', '/input', '/polyfill', '/compat/es5']) {
      expect({ ...(await import(`event-target-tree${entry}`)) }).to.deep.equal({
        ...require(`event-target-tree${entry}`),
      });
    }
  });
});

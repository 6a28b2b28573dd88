// Runs the same uses on each host, without the web polyfill and with it.
import { expect } from 'chai';
import { modernScript, read } from '../../support/builds.mjs';
import { hosts } from './hosts.mjs';
import { reportOf } from './runners.mjs';

const builds = {
  ES5: () => read('dist/es5/polyfill-web.min.js'),
  modern: ({ bundleModern = modernScript }) => bundleModern('/polyfill/web'),
};
const harness = read('spec/integration/engines/run-uses.js') + read('spec/integration/engines/ordinary-uses.js');

/** The classes that the polyfill provides, the members that the standards give them, and its own script global. */
const classes =
  'Event|CustomEvent|EventTarget|DOMException|AbortController|AbortSignal|(Error|Message|Close|Progress)Event';
const mayBeAdded = new RegExp(`^(${classes}|EventTargetTreeWebPolyfill)(\\.|$)|^Request\\.prototype\\.signal$`);
const eventMembers = /^Event(Target)?\.prototype\./;
/** Old V8 gives these to its own constructors, and to no strict function. */
const sloppyFunctionMembers = /\.(arguments|caller)$/;

function observe({ runner, before = '', after = '', groups }, polyfill) {
  return reportOf(
    runner,
    `${harness}\n${before}
    global.hostLacksReason = typeof AbortSignal === 'function' &&
      'aborted' in AbortSignal.prototype && !('reason' in AbortSignal.prototype);
    var membersBefore = listMembers(global), membersAfter;
    ${polyfill}
    membersAfter = listMembers(global);
    ${after}`,
    `runUses(global, server, ${JSON.stringify(groups)}, function (results) {
      report({ results: results, membersBefore: membersBefore, membersAfter: membersAfter });
    });`,
  );
}

const failing = (results) => Object.keys(results).filter((name) => results[name].actual !== results[name].expected);

for (const host of hosts) {
  describe(host.name, () => {
    let without;
    before(async () => {
      without = (await observe(host, '')).results;
    });

    for (const build of host.isEs5Only ? ['ES5'] : ['ES5', 'modern']) {
      describe(`the ${build} polyfill`, () => {
        let results, membersBefore, membersAfter;
        before(async () => {
          ({ results, membersBefore, membersAfter } = await observe(host, builds[build](host)));
        });
        const described = (names) => names.map((name) => `${name}: ${results[name].actual}`);

        it('breaks nothing that worked', () => {
          const broken = failing(results).filter((name) => !failing(without).includes(name));
          expect(described(broken)).to.deep.equal([]);
        });

        if (host.isComplete) {
          it('changes no result', () => expect(results).to.deep.equal(without));
        } else {
          it('leaves only the listed gaps', () => {
            expect(described(failing(results))).to.have.members(described(host.gaps));
          });
        }

        it('gives no built-in a member, and takes none away', () => {
          const [had, has] = [new Set(membersBefore), new Set(membersAfter)];
          const isNewClass = (name) => !had.has(name.split('.')[0]);
          const added = membersAfter.filter((name) => !had.has(name));
          expect({
            added: added.filter((name) => !mayBeAdded.test(name) || (eventMembers.test(name) && !isNewClass(name))),
            lost: membersBefore.filter((name) => !has.has(name) && !sloppyFunctionMembers.test(name)),
          }).to.deep.equal({ added: [], lost: [] });
        });
      });
    }
  });
}

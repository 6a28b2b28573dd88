// Every export is explained where a user looks for it: on hover in the editor, and in docs/api.md.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { read } from '../../support/builds.mjs';
import { expectArrows } from '../../support/docs.mjs';
import { modernEntries } from '../../support/exports.mjs';
import { root, runTsc } from '../../support/process.mjs';

/** The functions and classes that a newcomer starts with. */
const mustHaveExample = {
  'event-target-tree': [
    'CustomEvent',
    'Event',
    'EventTarget',
    'StrictEventTarget',
    'attachShadow',
    'defineEventAttribute',
    'getTheParent',
    'mixinEventTarget',
    'setErrorHandler',
    'setParent',
  ],
  'event-target-tree/helpers': [
    'defineEvent',
    'delegate',
    'emit',
    'iterate',
    'observeListeners',
    'on',
    'once',
    'trace',
  ],
  'event-target-tree/compat': ['EventTarget'],
  'event-target-tree/web': ['AbortController'],
  'event-target-tree/input': ['InputRouter', 'observeInput'],
};

/** The TSDoc comment of a declaration. That of a variable is on its statement. */
function commentOf(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.jsDoc?.at(-1);
}

/** The declarations that have a hover of their own: each overload, and each of a value and a type that share a name. */
function hoversOf({ declarations }) {
  return declarations.length === 1 ? declarations : declarations.filter((node) => !ts.isModuleDeclaration(node));
}

/** Whether the text before the tags has a sentence. A link is not one. */
function hasSummary(declaration) {
  const text = ts.getTextOfJSDocComment(commentOf(declaration)?.comment) ?? '';
  return /\S+\s+\S+\s+\S+\.(\s|$)/.test(text.replace(/https?:\S+/g, ''));
}

/** The text of each `@example` on a declaration or on its members. */
function examplesIn(node) {
  const tags = commentOf(node)?.tags ?? [];
  const own = tags
    .filter(({ tagName }) => tagName.text === 'example')
    .map((tag) => ts.getTextOfJSDocComment(tag.comment));
  return [...own, ...(node.members ?? []).flatMap(examplesIn)];
}

const examplesOf = ({ symbol }) => symbol.declarations.flatMap(examplesIn);
const names = (exports) => exports.map(({ name }) => name);

/** The part of the reference under the heading that names an entry. The polyfills share one. */
function sectionOf(entry) {
  const heading = `\`${entry.replace(/\/polyfill\/.*/, '/polyfill')}\``;
  return read('docs/api.md')
    .split(/^## /m)
    .find((section) => section.startsWith(heading))
    .replace(/```[^]*?```/g, '');
}

for (const { name: entry, exports } of modernEntries()) {
  describe(`each export of ${entry}`, () => {
    it('says on hover what it is for', () => {
      expect(names(exports.filter(({ symbol }) => !hoversOf(symbol).every(hasSummary)))).to.deep.equal([]);
    });

    it('is in its section of docs/api.md', () => {
      const section = sectionOf(entry);
      expect(names(exports).filter((name) => !new RegExp(`\`(new |\\[)?${name}\\b`).test(section))).to.deep.equal([]);
    });

    if (entry in mustHaveExample) {
      it('has an @example if a newcomer starts with it', () => {
        expect(names(exports.filter((each) => examplesOf(each).length > 0))).to.include.members(mustHaveExample[entry]);
      });
    }
  });
}

describe('the @example', () => {
  const examples = modernEntries().flatMap(({ name: entry, exports }) =>
    exports
      .filter(({ name }) => name !== 'default')
      .flatMap((each) => examplesOf(each).map((text) => ({ name: `${each.name} of ${entry}`, text }))),
  );
  const sourceOf = ({ text }) => text.match(/^```ts\n([^]*?)^```$/m)?.[1];

  it('of every export is one fenced program that compiles', () => {
    expect(names(examples.filter((example) => !sourceOf(example)?.includes('import ')))).to.deep.equal([]);
    // Inside the project, so that the package can be imported by its name.
    const scratch = join(root, '.cache/examples');
    mkdirSync(scratch, { recursive: true });
    try {
      examples.forEach((example, index) => {
        writeFileSync(join(scratch, `${example.name.replace(/\W+/g, '-')}-${index}.mts`), sourceOf(example));
      });
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'node16',
        target: 'es2022',
        lib: ['esnext', 'dom'],
        types: [],
      };
      writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      const { status, printed } = runTsc('typescript-newest', scratch);
      expect({ status, printed }).to.deep.equal({ status: 0, printed: '' });
    } finally {
      rmSync(scratch, { recursive: true });
    }
  });

  for (const example of examples.filter(({ text }) => text.includes('// →'))) {
    it(`of ${example.name} prints what its arrows say`, () => expectArrows(sourceOf(example)));
  }
});

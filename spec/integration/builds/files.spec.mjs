// What each build's files need of an engine, and what a debugger is shown of them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { read } from '../../support/builds.mjs';
import { bundle } from '../../support/bundles.mjs';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { output, root, runScript } from '../../support/process.mjs';

const filesOf = (build) =>
  readdirSync(join(root, 'dist', build), { recursive: true })
    .filter((file) => /\.m?js$/.test(file))
    .map((file) => `dist/${build}/${file}`);

const parseAs = (ecmaVersion, source) => parse(source, { ecmaVersion, sourceType: 'module' });

describe('the syntax', () => {
  before(requireFreshBuild);

  for (const build of ['esm', 'native']) {
    it(`of dist/${build} is ES2019`, () => {
      expect(filesOf(build)).to.not.be.empty;
      for (const file of filesOf(build)) expect(() => parseAs(2019, read(file)), file).to.not.throw();
    });
  }

  it('of dist/node is ES2019 with private fields, as Node 12 has it', () => {
    const supported = { 'class-field': false, 'class-private-field': false };
    const withPrivateFields = filesOf('node').filter((file) => /this\.#/.test(read(file)));
    expect(withPrivateFields).to.deep.equal(['dist/node/shared-core.js']);
    for (const file of filesOf('node')) {
      expect(() => parseAs(2019, transformSync(read(file), { supported }).code), file).to.not.throw();
    }
  });
});

describe('dist/native', () => {
  it('differs from dist/node only in its core, which is all of it that is packed', () => {
    const differing = filesOf('native').filter((file) => read(file) !== read(file.replace('native', 'node')));
    expect(differing).to.deep.equal(['dist/native/shared-core.js']);
  });
});

describe('a debugger', () => {
  for (const build of ['esm', 'node', 'native']) {
    it(`shows dist/${build} with the source's names and comments, and looks for no source map`, () => {
      const sources = filesOf(build).map(read);
      expect(sources.find((source) => source.includes('function dispatch('))).to.include(
        "// Set the event's dispatch flag.",
      );
      expect(sources.filter((source) => source.includes('sourceMappingURL'))).to.deep.equal([]);
    });
  }

  it('is led from a stack frame to the line that threw', () => {
    const { stderr } = runScript("require('event-target-tree').setParent(1, null)");
    const [, file, line] = /at (?:Object\.)?wrongType \(.*(dist.node.*\.js):(\d+)/.exec(stderr);
    expect(read(file).split('\n')[line - 1]).to.include('throw new TypeError');
  });
});

describe('every class', () => {
  // V8 constructs a class several times as slowly once it stores the class's own properties in a dictionary.
  const program = `
    import * as main from 'event-target-tree';
    import * as compat from 'event-target-tree/compat';
    import { defineEvent } from 'event-target-tree/helpers';
    import * as input from 'event-target-tree/input';
    import * as web from 'event-target-tree/web';
    const isQuick = new Function('Class', 'return %HasFastProperties(Class)');
    const classes = [main, compat, input, web].flatMap((entry) => Object.entries(entry)).filter(([name]) => /^[A-Z]/.test(name));
    classes.push(['', defineEvent('x')], ['renamed', Object.defineProperty(class extends Map {}, 'name', { value: 'renamed' })]);
    const isNamed = ([name, Class]) => ['', 'StrictEventTarget', Class.name].includes(name);
    const slow = classes.filter(([, Class]) => !isQuick(Class));
    console.log(classes.length > 20, [...slow, ...classes.filter((each) => !isNamed(each))].map(([name]) => name).join());
  `;
  for (const minify of [false, true]) {
    it(`has its name and V8's quick layout in a ${minify ? 'minified' : 'plain'} bundle`, () => {
      const input = bundle(program, { format: 'iife', minify });
      // The class that the program renames itself shows that this check can fail.
      expect(output(process.execPath, ['--allow-natives-syntax'], { input })).to.equal('true renamed');
    });
  }
});

// The fixtures are compiled, not run. Each `@ts-expect-error` in them fails the compile if its error goes away.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { read } from '../../support/builds.mjs';
import { codeBlocks, pages } from '../../support/docs.mjs';
import { modernEntries } from '../../support/exports.mjs';
import { createFolder } from '../../support/folders.mjs';
import { root, run, runTsc } from '../../support/process.mjs';
import { lintStrictly } from '../../support/strict-lint.mjs';
import { checkLibrary, createLibrary, entryOfFile, setUps, sourceOf } from './library.mjs';
import { describeSurface, surfacePath } from './surface.mjs';

// Inside the project, so that the package can be imported by its name.
const scratch = join(root, '.cache/types');
const fixtures = (...names) => names.map((name) => join(root, 'spec/integration/types/fixtures', name));
const compilers = ['typescript-oldest', 'typescript', 'typescript-newest'];

function runCompiler(compiler, files, options) {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    target: 'es2022',
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return runTsc(compiler, scratch);
}

function compile(...args) {
  const { status, printed } = runCompiler(...args);
  expect(printed).to.equal('');
  expect(status).to.equal(0);
}

function writeScratch(name, source) {
  writeFileSync(join(scratch, name), source);
  return join(scratch, name);
}

/** A map of 200 events, passed down five levels of subclasses, each of which uses its own events and its base's. */
function largeProgram(Base) {
  const level = (depth) => {
    const types = Array.from({ length: 40 }, (_, index) => `e${depth}x${index}`);
    const uses = types.map(
      (type) => `this.addEventListener('${type}', (event) => event.detail.${type} + event.target.id);
        on(this, '${type.replace(depth, 0)}', (event) => event.target.id);
        emit(this, '${type}', { ${type}: 1 });`,
    );
    return `interface Events${depth} { ${types.map((type) => `${type}: CustomEvent<{ ${type}: number }>;`).join(' ')} }
      class Level${depth}<More = unknown> extends ${depth ? `Level${depth - 1}<Events${depth} & More>` : `${Base}<Events0 & More, Level0>`} {
        id = 0;
        use${depth}() { ${uses.join('\n')} setParent(this, new Level${depth}()); }
      }`;
  };
  return `import { type CustomEvent, ${Base}, setParent } from 'event-target-tree';
    import { emit, on } from 'event-target-tree/helpers';
    ${[0, 1, 2, 3, 4].map(level).join('\n')}
    emit(new Level4(), 'e0x0', { e0x0: 1 });`;
}

describe('the declarations', () => {
  const resolutions = { node16: { module: 'node16' }, bundler: { module: 'esnext', moduleResolution: 'bundler' } };
  // Node's own declarations need a newer compiler than 5.0, so libraries go unchecked.
  const withNode = { ...resolutions.node16, lib: ['es2022'], types: ['node'], skipLibCheck: true };
  before(() => mkdirSync(scratch, { recursive: true }));
  after(() => rmSync(scratch, { recursive: true }));

  for (const compiler of compilers) {
    for (const [resolution, options] of Object.entries(resolutions)) {
      for (const withDom of [false, true]) {
        it(`compile on ${compiler}, under ${resolution} resolution, ${withDom ? 'with' : 'without'} lib.dom`, () => {
          const files = fixtures(
            'main.mts',
            'helpers.mts',
            'compat.mts',
            'tree.mts',
            'strict.mts',
            'emit.mts',
            'services.mts',
            'generic.mts',
            'finer-points.mts',
            'listener-types.mts',
            'overrides.mts',
            'web-and-input.mts',
            ...(withDom ? ['dom.mts', 'like-global.mts'] : []),
            ...(resolution === 'node16' ? ['require.cts'] : []),
          );
          compile(compiler, files, { ...options, lib: withDom ? ['es2022', 'dom'] : ['es2022'] });
        });
      }
    }
  }

  const nodeTypes = [
    ['typescript-oldest', 'node'],
    ['typescript', 'node'],
    ['typescript-newest', 'node'],
    ['typescript-newest', 'types-node-newest'],
  ];
  for (const [compiler, types] of nodeTypes) {
    it(`compile on ${compiler}, with the types of ${types} and no DOM`, () => {
      const files = fixtures(
        'node.mts',
        'node-listeners.mts',
        'like-global.mts',
        'overrides.mts',
        'global-base.mts',
        'main.mts',
        'helpers.mts',
        'tree.mts',
        'strict.mts',
        'generic.mts',
        'finer-points.mts',
        'listener-types.mts',
      );
      compile(compiler, files, { ...withNode, types: [types] });
    });
  }

  for (const compiler of compilers) {
    it(`have ${compiler} report only the payload of a wrong listener, with Node's types`, () => {
      const file = writeScratch(
        'wrong-listener.mts',
        `import { type CustomEvent, StrictEventTarget } from 'event-target-tree';
        new StrictEventTarget<{ hit: CustomEvent<number> }>().addEventListener('hit', (event: CustomEvent<string>) => {});`,
      );
      const { printed } = runCompiler(compiler, [file], withNode);
      expect(printed).to.include("Type 'number' is not assignable to type 'string'");
      expect(printed).to.not.match(/eventPhase|HostCallback/);
    });
  }

  for (const compiler of ['typescript-oldest', 'typescript']) {
    it(`compile on ${compiler} with target ES5 and its library alone`, () => {
      compile(compiler, fixtures('es5.cts'), { ...resolutions.node16, target: 'es5', lib: ['es5'] });
    });
  }

  it('can be named in the declarations of a library that uses them', () => {
    // spec/integration/package/consumer.spec.mjs does this from the tarball, with every compiler and set-up.
    const project = createLibrary();
    for (const path of ['package.json', 'dist/types']) {
      cpSync(join(root, path), join(project, 'node_modules/event-target-tree', path), { recursive: true });
    }
    cpSync(...fixtures('exported.mts'), join(project, 'exported.mts'));
    const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: join(project, 'lib') };
    compile('typescript', [join(project, 'exported.mts')], { ...resolutions.node16, lib: ['es2022'], ...emitting });
    checkLibrary(project, 'typescript-newest', setUps['node16, as ES modules']);
    // With Node's types and no DOM, the signatures have more in them for the compiler to write down.
    const { type, options } = setUps['node16, as ES modules'];
    const nodeOptions = { types: ['node'], typeRoots: [join(root, 'node_modules/@types')] };
    checkLibrary(project, 'typescript-newest', { type, options: { ...options, ...nodeOptions } });
  });

  it('can be loaded twice, and the helpers of one copy then know the map of a target of the other', () => {
    const project = createFolder({
      'index.mts': `import { type CustomEvent, EventTarget } from 'first';
        import { on } from 'second/helpers';
        on(new EventTarget<{ press: CustomEvent<number> }>(), 'press', (event) => event.detail.toFixed());`,
    });
    for (const name of ['first', 'second']) {
      const copy = join(project, 'node_modules', name);
      cpSync(join(root, 'dist/types'), join(copy, 'dist/types'), { recursive: true });
      writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...JSON.parse(read('package.json')), name }));
    }
    for (const compiler of ['typescript-oldest', 'typescript-newest']) {
      compile(compiler, [join(project, 'index.mts')], { ...resolutions.node16, lib: ['es2022'] });
    }
  });

  it('have every function and class used by that library', () => {
    for (const [file, entry] of Object.entries(entryOfFile)) {
      const { exports } = modernEntries().find(({ name }) => name === entry);
      const body = sourceOf(file).replace(/^import [^]*?;$/gm, '');
      const unused = exports.filter(
        ({ name, isValue }) => isValue && name !== 'default' && !new RegExp(`\\b${name}\\b`).test(body),
      );
      expect(
        unused.map(({ name }) => name),
        `missing from spec/integration/types/library/${file}.ts`,
      ).to.deep.equal([]);
    }
    expect(modernEntries().map(({ name }) => name)).to.have.members(Object.values(entryOfFile));
  });

  it("give a target no string keys but the standard's", () => {
    const file = writeScratch(
      'keys.mts',
      `import type { EventTarget, StrictEventTarget } from 'event-target-tree';
      type Keys = (keyof EventTarget | keyof StrictEventTarget<{}>) & string;
      export const keys: Record<Keys, 1> = { addEventListener: 1, removeEventListener: 1, dispatchEvent: 1 };`,
    );
    compile('typescript-newest', [file], { ...resolutions.node16, lib: ['es2022'] });
  });

  it('declare no function or class that is not public', () => {
    const exported = read(surfacePath).match(/(?<=^# value )\w+/gm);
    const files = readdirSync(join(root, 'dist/types'), { recursive: true }).filter((file) => file.endsWith('.d.ts'));
    const declared = files.flatMap(
      (file) => read(`dist/types/${file}`).match(/(?<=^export declare (function|class) )\w+/gm) ?? [],
    );
    expect(declared.filter((name) => !exported.includes(name))).to.deep.equal([]);
    expect(files.filter((file) => /^(host|webidl|listeners|dispatch)\b/.test(file))).to.deep.equal([]);
  });

  for (const compiler of ['typescript-oldest', 'typescript-newest']) {
    it(`point ${compiler} at each common mistake`, () => {
      const { printed } = runCompiler(compiler, fixtures('mistakes.mts'), { ...resolutions.node16, lib: ['es2022'] });
      const lines = read('spec/integration/types/fixtures/mistakes.mts').split('\n');
      const errors = printed
        .split(/^\S+mistakes\.mts/m)
        .slice(1)
        .map((text) => [
          ...text
            .match(/^\((\d+),(\d+)\)/)
            .slice(1)
            .map(Number),
          text,
        ]);
      expect(errors).to.have.length(lines.filter((line) => line.startsWith('// at ')).length);
      for (const [line, column, text] of errors) {
        const [, place, message] = lines[line - 2].match(/^\/\/ at (\S+): (.*)/);
        expect(lines[line - 1].slice(column - 1, column - 1 + place.length)).to.equal(place);
        expect(text).to.include(message);
      }
    });

    // How long this takes shows in the test's time. What would make it slow, the compiler refuses as too deep.
    it(`check 200 events under five levels of subclasses on ${compiler}`, () => {
      const files = ['EventTarget', 'StrictEventTarget'].map((Base) => writeScratch(`${Base}.mts`, largeProgram(Base)));
      compile(compiler, files, { ...resolutions.node16, lib: ['es2022'] });
    });
  }

  it("show a listener's event readably", () => {
    const file = writeScratch(
      'hover.mts',
      `import { type CustomEvent, EventTarget } from 'event-target-tree';
      class Widget extends EventTarget<{ press: CustomEvent<number> }, Widget> {}
      new Widget().addEventListener('press', (event) => event);
      new EventTarget<{ press: CustomEvent<number> }>().addEventListener('press', (event) => event);`,
    );
    const program = ts.createProgram([file], {
      module: ts.ModuleKind.Node16,
      strict: true,
      types: [],
      lib: ['lib.es2019.d.ts'],
    });
    const checker = program.getTypeChecker();
    const events = program
      .getSourceFile(file)
      .statements.slice(2)
      .map(({ expression }) => expression.arguments[1].parameters[0]);
    expect(events.map((node) => checker.typeToString(checker.getTypeAtLocation(node)))).to.deep.equal([
      'TreeEvent<CustomEvent<number>, Widget, Widget>',
      'CustomEvent<number>',
    ]);
  });

  it('serve `using`, the React example, and a subclass of the global EventTarget beside the DOM', () => {
    const files = [...fixtures('using.mts', 'global-base.mts'), join(root, 'examples/react-bus/app.tsx')];
    const options = { lib: ['esnext', 'dom'], jsx: 'react-jsx', types: ['node'], skipLibCheck: true };
    compile('typescript-newest', files, { ...resolutions.bundler, ...options });
  });

  describe("serve the docs' examples", () => {
    const writeBlocks = () =>
      pages
        .flatMap((page) => codeBlocks(page, 'ts'))
        // spec/integration/toolchains has the types of three.js, and checks that example.
        .filter((block) => !block.includes("from 'three'"))
        .map((block, index) => writeScratch(`docs-${index}.mts`, block));

    it('with the DOM', () => {
      compile('typescript-newest', writeBlocks(), { ...resolutions.bundler, lib: ['esnext', 'dom'] });
    });

    it('with the oldest compiler', () => {
      compile('typescript-oldest', writeBlocks(), { ...resolutions.node16, lib: ['es2022', 'dom'] });
    });

    it("with Node's types, and with typescript-eslint's strict rules", async () => {
      const files = writeBlocks();
      compile('typescript', files, withNode);
      expect(await lintStrictly(scratch, files)).to.deep.equal([]);
    });
  });

  it('give the mistakes that docs/typescript.md mends the error codes that it names', () => {
    const { printed } = runCompiler('typescript', fixtures('documented-errors.mts'), withNode);
    expect(printed.match(/TS\d+/g)).to.deep.equal(read('docs/typescript.md').match(/TS\d+/g));
  });

  it('serve the terminal example, which has no DOM and no cast', () => {
    const files = readdirSync(join(root, 'examples/terminal')).map((name) => join(root, 'examples/terminal', name));
    compile('typescript-newest', files, {
      ...resolutions.node16,
      lib: ['es2022'],
      types: ['node'],
      skipLibCheck: true,
    });
    for (const file of files) {
      expect(readFileSync(file, 'utf8').replace(/\/\/.*|\/\*[^]*?\*\//g, '')).to.not.match(/\bas\b|\bany\b|[\w)\]]!/);
    }
  });

  it(`match ${surfacePath} (to accept a change, run surface.mjs beside it)`, () => {
    // Mocha cuts long strings short before it compares them, which can leave it no difference to show.
    const current = writeScratch('surface.txt', describeSurface());
    const { status, stdout } = run('git', ['diff', '--no-index', '--unified=1', surfacePath, current]);
    if (status !== 0) expect.fail(`The public declarations have changed:\n${stdout}`);
  });
});

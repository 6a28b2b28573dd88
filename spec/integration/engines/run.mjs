// Runs the portable suite on every engine, and prints a table. Arguments narrow it to engines whose names have them.
import { allEs5Entries, es5Files, modernScript } from '../../support/builds.mjs';
import { createFolder } from '../../support/folders.mjs';
import { engines } from './engines.mjs';
import { installEngines } from '../../support/install.mjs';
import { beforeLibrary, portableSuite } from './scripts.mjs';

const builds = {
  es5: es5Files('', allEs5Entries).join('\n'),
  minified: es5Files('.min', allEs5Entries).join('\n'),
};

const modernEntries = ['', '/helpers', '/web', '/input', '/compat', '/polyfill', '/polyfill/web'];
const scriptOf = (build, { bundleModern = modernScript }) => builds[build] ?? bundleModern(...modernEntries);

/** Each check's name begins with one of these. */
const groups = {
  main: 'Main',
  polyfill: 'Polyfills',
  compat: 'Compat',
  all: 'Helpers, web, input',
  traces: 'Traces',
  host: "Host's events",
};

// The message is put together at run time, so that an engine which echoes source cannot fake it.
const throwingListener = `
  var target = new EventTargetTree.EventTarget();
  target.addEventListener('x', function () { throw new Error('listener' + ' failed'); });
  target.dispatchEvent(new EventTargetTree.Event('x'));
  finish('returned');
`;

const globalAsTarget = `
  var global = typeof globalThis === 'object' ? globalThis : this;
  EventTargetTree.mixinEventTarget(global);
  addEventListener('x', function (event) { finish('heard ' + (event.target === global)); });
  dispatchEvent(new EventTargetTree.Event('x'));
`;

/** What differs between two runs of one script: numbers, and workerd's "(4.1ms)". */
const varyingText = /\([\d.]+\S?s\)|[^a-z]/gi;

/** Whether loading the library adds nothing to what the engine prints for an empty script. */
async function loadsSilently(engine, folder) {
  const wordsOf = async (script) => (await engine.run(`${script}\nfinish('loaded');`, folder)).replace(varyingText, '');
  const scripts = [builds.es5, builds.minified, ...(engine.modern ? [scriptOf('modern', engine)] : [])];
  const [expected, actual] = [await wordsOf(''), await wordsOf(scripts.join('\n;'))];
  if (actual !== expected) console.error(engine.name, 'printed while loading:', actual.slice(0, 500));
  return actual === expected && expected.includes('loaded');
}

/** Returns the names of the failures, each "group: check", and whether the engine has an Event of its own. A script that does not finish fails every group. */
async function runSuite(engine, build, folder) {
  const call = `finish('REPORT' + runSuite(typeof globalThis === 'object' ? globalThis : this, ${build !== 'modern'}) + 'END');`;
  const printed = await engine.run(`${beforeLibrary}${scriptOf(build, engine)}\n${portableSuite}\n${call}`, folder);
  const report = /REPORT(\{.*\})END/.exec(printed);
  if (!report) throw new Error(`${build} build: ${printed.slice(0, 1000)}`);
  const { passed, failures, hostHasEvent } = JSON.parse(report[1]);
  if (passed === 0) throw new Error(`${build} build: nothing passed`);
  failures.slice(0, 5).forEach((failure) => console.error(engine.name, build, failure));
  return { failed: failures.map(({ name }) => name), hostHasEvent };
}

async function testEngine(engine, folder) {
  const verdict = (failures) => (failures.length === 0 ? 'pass' : 'FAIL');
  const [plain, minified] = [await runSuite(engine, 'es5', folder), await runSuite(engine, 'minified', folder)];
  const es5 = Object.keys(groups).map((group) =>
    group === 'host' && !plain.hostHasEvent
      ? 'n/a'
      : verdict([...plain.failed, ...minified.failed].filter((name) => name.startsWith(group))),
  );
  const modern = engine.modern ? verdict((await runSuite(engine, 'modern', folder)).failed) : 'n/a';
  const shown = await engine.run(builds.minified + throwingListener, folder);
  const isShown = shown.includes('listener failed');
  if (!(await loadsSilently(engine, folder))) throw new Error('loading the library must print nothing');
  // An embedded engine has no events of its own.
  if (!plain.hostHasEvent) {
    const printed = await engine.run(builds.minified + globalAsTarget, folder);
    if (!printed.includes('heard true')) throw new Error(`mixinEventTarget(globalThis): ${printed.slice(0, 1000)}`);
  }
  return [await engine.version(), ...es5, modern, isShown ? 'pass' : 'FAIL'];
}

installEngines();
const filters = process.argv.slice(2);
const chosen = engines.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
const folder = createFolder();
const columns = ['Engine', 'Version', ...Object.values(groups), 'Modern build', 'Error shown'];
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
let failed = 0;

printRow(columns);
printRow(columns.map(() => '---'));
for (const engine of chosen) {
  const cells = await testEngine(engine, folder).catch((error) => {
    console.error(`${engine.name}: ${error.message}`);
    return columns.slice(1).map(() => 'FAIL');
  });
  if (cells.includes('FAIL')) failed++;
  printRow([engine.name, ...cells]);
}
console.log(`\nengines: ${chosen.length - failed} passed, ${failed} failed`);
process.exit(failed > 0 || chosen.length === 0 ? 1 : 0);

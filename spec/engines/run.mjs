// Runs the portable suite on every engine, and prints a table. Arguments narrow it to engines whose names have them.
import { es5Files, modernScript } from '../support/builds.mjs';
import { createFolder } from '../support/folders.mjs';
import { engines } from './engines.mjs';
import { installEngines } from '../support/install.mjs';
import { portableSuite } from './scripts.mjs';

const builds = {
  es5: es5Files('').join('\n'),
  minified: es5Files('.min').join('\n'),
  modern: modernScript('', '/compat', '/polyfill'),
};

// The message is put together at run time, so that an engine which echoes source cannot fake it.
const throwingListener = `
  var target = new EventTargetTree.EventTarget();
  target.addEventListener('x', function () { throw new Error('listener' + ' failed'); });
  target.dispatchEvent(new EventTargetTree.Event('x'));
  finish('returned');
`;

/** Returns the failures, each named "group: check". A script that does not finish fails every group. */
async function runSuite(engine, build, folder) {
  const call = `finish('REPORT' + runSuite(typeof globalThis === 'object' ? globalThis : this, ${build !== 'modern'}) + 'END');`;
  const printed = await engine.run(`${builds[build]}\n${portableSuite}\n${call}`, folder);
  const report = /REPORT(\{.*\})END/.exec(printed);
  if (!report) throw new Error(`${build} build: ${printed.slice(0, 1000)}`);
  const { passed, failures } = JSON.parse(report[1]);
  if (passed === 0) throw new Error(`${build} build: nothing passed`);
  failures.slice(0, 3).forEach((failure) => console.error(engine.name, build, failure));
  return failures.map(({ name }) => name);
}

async function testEngine(engine, folder) {
  const verdict = (failures) => (failures.length === 0 ? 'pass' : 'FAIL');
  const es5 = [...(await runSuite(engine, 'es5', folder)), ...(await runSuite(engine, 'minified', folder))];
  const groups = ['main', 'polyfill', 'compat', 'traces'].map((group) =>
    verdict(es5.filter((name) => name.startsWith(group))),
  );
  const modern = engine.modern ? verdict(await runSuite(engine, 'modern', folder)) : 'n/a';
  const shown = await engine.run(builds.minified + throwingListener, folder);
  return [engine.version(), ...groups, modern, shown.includes('listener failed') ? 'pass' : 'FAIL'];
}

installEngines();
const filters = process.argv.slice(2);
const chosen = engines.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
const folder = createFolder();
const columns = [
  'Engine',
  'Version',
  '`/es5`',
  '`/polyfill/es5`',
  '`/compat/es5`',
  'Traces',
  'Modern build',
  'Error shown',
];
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

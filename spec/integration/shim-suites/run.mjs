// npm run test:shim-suites -- <checkout of event-target-shim 5.0.1> <checkout of 6.0.2>
import { mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { root, run } from '../../support/process.mjs';
import { expectedFailures } from './expectations.mjs';
import { standIns } from './stand-ins.mjs';

const checkouts = process.argv.slice(2).map((path) => resolve(path));
if (checkouts.length === 0) {
  console.error('Usage: npm run test:shim-suites -- <checkout of event-target-shim>...');
  process.exit(2);
}

// Inside the project, so that the bundle can require the built package by its name.
const folder = join(root, '.cache/shim-suites');

const substitute = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path }) => {
      const name = Object.keys(standIns).find((ending) => path.endsWith(`/${ending}`));
      return name && { path: name.replace('.mjs', ''), namespace: 'stand-in', pluginData: name };
    });
    bundler.onResolve({ filter: /^event-target-tree/ }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => ({ contents: standIns[pluginData] }));
  },
};

async function runSuite(checkout, major) {
  const files =
    major === 5 ? ['index.mjs'] : readdirSync(join(checkout, 'test')).filter((file) => file.endsWith('.ts'));
  const outfile = join(folder, 'suite.cjs');
  await build({
    stdin: { contents: files.map((file) => `import './test/${file}';`).join('\n'), resolveDir: checkout },
    bundle: true,
    packages: 'external',
    platform: 'node',
    outfile,
    tsconfigRaw: {},
    ignoreAnnotations: true,
    banner: { js: "'use strict';" },
    plugins: [substitute],
    logLevel: 'error',
  });
  const report = join(folder, 'report.json');
  run('npx', ['mocha', '--no-config', '--reporter', 'json', '--reporter-option', `output=${report}`, outfile]);
  return JSON.parse(readFileSync(report, 'utf8'));
}

let problems = 0;
for (const checkout of checkouts) {
  mkdirSync(folder, { recursive: true });
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const major = parseInt(version);
  const { passes, failures, pending } = await runSuite(checkout, major);
  rmSync(folder, { recursive: true });

  const unused = new Set(expectedFailures[major]);
  for (const { fullTitle, err } of failures) {
    const expected = expectedFailures[major].find(([title]) => fullTitle.includes(title));
    unused.delete(expected);
    if (!expected) problems++;
    console.log(expected ? `listed ${fullTitle}\n       ${expected[1]}` : `FAIL   ${fullTitle}\n       ${err.message}`);
  }
  for (const [title] of unused) console.log(`FAIL   is listed, but does not fail: ${title}`);
  problems += unused.size + (passes.length === 0 ? 1 : 0);
  console.log(
    `event-target-shim ${version}: ${passes.length} pass, ${failures.length} do not, ${pending.length} are skipped by the suite in Node\n`,
  );
}
process.exit(problems > 0 ? 1 : 0);

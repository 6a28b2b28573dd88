// npm run wpt [-- <checkout of web-platform-tests>]
import { modernScript, read } from '../../support/builds.mjs';
import { findCheckout } from './checkout.mjs';
import { expectedFailures, indifferent, reasonFor } from './expectations.mjs';
import { listFiles, runFile, stage } from './harness.mjs';

const builds = { modern: modernScript('', '/input'), ES5: read('dist/es5/all.min.js') };
const sabotages = ['calls no listener', 'dispatches a fresh copy too', 'leaves the event stopped'];
const folder = stage(findCheckout('dom/events'));
// jsdom prints every exception that a page leaves uncaught, and some pages do that on purpose.
console.error = () => {};

/** Returns one of the verdicts counted below, and a note. */
async function judge(file) {
  const reason = reasonFor(expectedFailures, file);
  if (reason) {
    const { failed } = await runFile(folder, file, builds.modern);
    return failed.length > 0 ? ['listed', reason] : ['FAIL', 'is listed as failing, but passes'];
  }

  let result;
  for (const [name, build] of Object.entries(builds)) {
    result = await runFile(folder, file, build);
    if (result.failed.length > 0) return ['FAIL', `${name} build: ${result.failed[0]}: ${result.details[0]}`];
  }
  const subtests = `${result.passed.length} subtests`;
  if (result.usage.dispatches === 0) return ['pass', `${subtests}, none of which dispatches`];

  const excuse = reasonFor(indifferent, file);
  for (const sabotage of sabotages) {
    const { failed } = await runFile(folder, file, builds.modern, sabotage);
    if (failed.length > 0) {
      return excuse
        ? ['FAIL', 'is listed as indifferent, but is not']
        : ['pass', `${subtests}; fails if dispatch ${sabotage}`];
    }
  }
  return excuse ? ['listed', excuse] : ['FAIL', 'passes even when our dispatch is broken'];
}

const files = (await listFiles(folder)).filter((file) => /^(dom\/events\/|shadow-dom\/(event-|capturing-))/.test(file));
const verdicts = [];
// Most of the time goes to files that wait for a time-out, so several run at once.
await Promise.all(
  Array.from({ length: 6 }, async () => {
    for (let file; (file = files.shift());) {
      const [verdict, note] = await judge(file);
      verdicts.push({ file, verdict });
      console.log(`${verdict.padEnd(6)} ${file}: ${note}`);
    }
  }),
);

const count = (wanted, prefix = '') =>
  verdicts.filter(({ file, verdict }) => verdict === wanted && file.startsWith(prefix)).length;
for (const prefix of ['dom/events', 'shadow-dom']) {
  console.log(
    `${prefix}: ${count('pass', prefix)} files pass, ${count('listed', prefix)} are listed, ${count('FAIL', prefix)} fail`,
  );
}
// A checkout that lacks files would otherwise pass with whatever it has.
const unused = [...expectedFailures, ...indifferent].filter(
  ([, pattern]) => !verdicts.some(({ file }) => pattern.test(file)),
);
for (const [reason] of unused) console.log(`FAIL   the checkout has no file that is listed as "${reason}"`);
process.exit(count('FAIL') > 0 || unused.length > 0 ? 1 : 0);

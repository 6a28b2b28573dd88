// npm run bench -- [--rounds 3] [--runtime Hermes] [--baseline <checkout>] [--write] [workload...]
// With workloads named, only those run, and only in one runtime: this Node unless another is named.
// --baseline compares with another built checkout in place of the peers. --write puts a whole run into the docs.
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackages } from '../spec/support/install.mjs';
import { output, root } from '../spec/support/process.mjs';
import { allWorkloads as workloads, comparisons } from './comparisons.mjs';
import { measureLoading } from './measure-loading.mjs';
import { jobs } from './measure-scale.mjs';
import { writePages } from './pages.mjs';
import * as report from './report.mjs';
import { otherRuntimes, thisNode } from './runtimes.mjs';
import { measureSizes } from './size.mjs';
import { mean } from './statistics.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    runtime: { type: 'string' },
    baseline: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const isWhole = positionals.length === 0 && !values.runtime;
const runtimes = isWhole
  ? [thisNode, ...otherRuntimes]
  : [thisNode, ...otherRuntimes].filter(({ name }) => name === (values.runtime ?? thisNode.name));
if (
  !Number.isInteger(rounds) ||
  rounds < 1 ||
  positionals.some((name) => !workloads[name]) ||
  runtimes.length === 0 ||
  (values.write && (!isWhole || values.baseline))
) {
  console.error(`Usage: npm run bench -- [--rounds <count>] [--write | [--runtime <name>] [--baseline <checkout>] [<workload>...]]
Runtimes: ${[thisNode, ...otherRuntimes].map(({ name }) => name).join(', ')}
Workloads: ${Object.keys(workloads).join(' ')}`);
  process.exit(2);
}

/** The pairs of contestants to compare on one workload. */
function pairsOf(runtime, workload) {
  const pairs = (runtime.peer ? [{ against: runtime.peer }] : comparisons[workload]).map(
    ({ subject = 'ours', against, on = workload }) => ({
      ours: { workload, subject, checkout: root },
      theirs: { workload: on, subject: against, checkout: root },
    }),
  );
  if (!values.baseline) return pairs;
  const [{ ours }] = pairs;
  return [{ ours, theirs: { ...ours, checkout: resolve(values.baseline) } }];
}

/** All the contestants of a workload are measured together, so every ratio between them is from one run. */
async function measure(runtime, workload) {
  const pairs = pairsOf(runtime, workload);
  const keys = [...new Set(pairs.flatMap(({ ours, theirs }) => [JSON.stringify(ours), JSON.stringify(theirs)]))];
  const results = [];
  process.stderr.write(`${runtime.name}: ${workloads[workload].title}\n`);
  while (results.length < rounds) results.push(await runtime.measure(keys.map((key) => JSON.parse(key))));
  const timed = (contestant) => {
    const times = results.map((result) => result[keys.indexOf(JSON.stringify(contestant))]);
    return { ...contestant, times, time: mean(times) };
  };
  return pairs.map(({ ours, theirs }) => ({ runtime, ours: timed(ours), theirs: timed(theirs) }));
}

const isChosen = (name) => positionals.length === 0 || positionals.includes(name);

installPackages('bench');
if (runtimes.some(({ peer }) => peer)) {
  ['spec/integration/engines', 'spec/integration/toolchains'].forEach(installPackages);
}
const rows = [];
for (const runtime of runtimes) {
  // Two builds can be compared on a workload for which the runtime has no peer.
  const offered = values.baseline && positionals.length > 0 ? positionals : runtime.workloads;
  for (const workload of offered.filter(isChosen)) rows.push(...(await measure(runtime, workload)));
}

if (values.baseline) {
  console.log(report.baselineTable(rows));
  process.exit();
}

const measureScale = (job) =>
  JSON.parse(output(process.execPath, ['--expose-gc', join(root, 'bench/measure-scale.mjs'), job]));

const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds.`;
const nodeRows = rows.filter(({ runtime }) => runtime === thisNode);
const otherRows = rows.filter(({ runtime }) => runtime !== thisNode);
console.log(`\n${machine}`);
if (nodeRows.length > 0) console.log(`\n${report.nodeTable(nodeRows)}`);
if (otherRows.length > 0) console.log(`\n${report.runtimesTable(otherRows)}`);

if (isWhole) {
  const scale = report.scaleTable(Object.keys(jobs).map((job) => [job, measureScale(job)]));
  const memory = measureScale('memory');
  const [sizes, loading] = [measureSizes(), measureLoading()];
  console.log(
    `\n${[scale, report.memoryText(memory), report.loadTable(loading), report.sizeTable(sizes)].join('\n\n')}`,
  );
  if (values.write) writePages({ machine, nodeRows, otherRows, memory, loading, sizes });
}

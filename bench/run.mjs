// npm run bench -- [--rounds 5] [--runtime Hermes] [--baseline <checkout>] [--write] [workload...]
// With workloads named, only those run, and only in one runtime: this Node unless another is named.
// --baseline compares with another built checkout in place of the peers. --write puts a whole run into docs/.
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { read } from '../spec/support/builds.mjs';
import { installPackages } from '../spec/support/install.mjs';
import { output, root } from '../spec/support/process.mjs';
import { jobs } from './measure-scale.mjs';
import * as report from './report.mjs';
import { inThisNode, otherRuntimes } from './runtimes.mjs';
import { measureSizes } from './size.mjs';
import { workloads } from './workloads.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    runtime: { type: 'string' },
    baseline: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const isWhole = positionals.length === 0 && !values.runtime;
const others = otherRuntimes.filter(({ name }) => isWhole || name === values.runtime);
if (
  !Number.isInteger(rounds) ||
  rounds < 1 ||
  positionals.some((name) => !workloads[name]) ||
  (values.runtime && others.length === 0) ||
  (values.write && (!isWhole || values.baseline))
) {
  console.error(`Usage: npm run bench -- [--rounds <count>] [--write | [--runtime <name>] [--baseline <checkout>] [<workload>...]]
Runtimes: ${otherRuntimes.map(({ name }) => name).join(', ')}
Workloads: ${Object.keys(workloads).join(' ')}`);
  process.exit(2);
}

/** `plan` is [workload, subjects] pairs. Subjects take turns, so that a busy moment hits them alike. */
async function measureAll(runtime, plan, measure) {
  const times = {};
  for (const [workload, subjects] of plan.filter(([name]) => positionals.length === 0 || positionals.includes(name))) {
    const turns = values.baseline
      ? { current: [subjects[0], root], baseline: [subjects[0], resolve(values.baseline)] }
      : Object.fromEntries(subjects.map((subject) => [subject, [subject, root]]));
    times[workload] = Object.fromEntries(Object.keys(turns).map((name) => [name, []]));
    process.stderr.write(`${runtime}: ${workloads[workload]?.title ?? workload} `);
    for (let round = 0; round < rounds; round++) {
      for (const [name, turn] of Object.entries(turns)) times[workload][name].push(await measure(workload, ...turn));
      process.stderr.write('.');
    }
    process.stderr.write('\n');
  }
  return times;
}

const measureScale = (job, cwd = root) =>
  JSON.parse(output(process.execPath, ['--expose-gc', join(root, 'bench/measure-scale.mjs'), job], { cwd }));

installPackages('bench');
const thisNode = `Node ${process.versions.node}`;
// An older build may lack an entry that a workload needs.
const canRun = ({ entry }) => !entry || existsSync(join(values.baseline ?? root, `dist/node/${entry}.js`));
const nodePlan = Object.entries(workloads)
  .filter(([, workload]) => canRun(workload))
  .map(([name, { subjects }]) => [name, subjects]);
const times = await measureAll(thisNode, values.runtime ? [] : nodePlan, inThisNode);

if (others.length > 0) ['spec/engines', 'spec/toolchains'].forEach(installPackages);
const results = [];
for (const runtime of others) {
  const plan = [
    ...runtime.shared.map((name) => [name, ['ours', runtime.peer]]),
    ...runtime.alone.map((name) => [name, ['ours']]),
  ];
  results.push([runtime, await measureAll(runtime.name, plan, runtime.measure)]);
}

if (values.baseline) {
  const scalePlan = isWhole
    ? Object.keys(jobs)
        .filter((job) => canRun({ entry: jobs[job][2] }))
        .map((job) => [job, ['ours']])
    : [];
  const scale = await measureAll('Scale', scalePlan, (job, _subject, checkout) => measureScale(job, checkout).large);
  console.log(
    report.baselineTable([[thisNode, { ...times, ...scale }], ...results.map(([{ name }, each]) => [name, each])]),
  );
  process.exit();
}

const sections = { machine: `${thisNode} on ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds.` };
if (!values.runtime) {
  Object.assign(sections, { speedUps: report.speedUpsTable(times), times: report.timesTable(times) });
}
if (results.length > 0) sections.runtimes = report.runtimesTable(results);
if (isWhole) {
  sections.scale = report.scaleTable(Object.keys(jobs).map((job) => [job, measureScale(job)]));
  sections.memory = report.memoryText(measureScale('memory'));
  sections.size = report.sizeTable(measureSizes());
}
console.log(`\n${Object.values(sections).join('\n\n')}`);

if (values.write) {
  const page = read('docs/performance.md').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n${sections[name]}\n<!-- end -->`,
  );
  writeFileSync(join(root, 'docs/performance.md'), page);
  writeFileSync(join(root, 'docs/benchmark.svg'), report.chart(times));
}

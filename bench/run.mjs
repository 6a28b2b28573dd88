// npm run bench -- [--rounds 5] [--write] [workload...]
// With workloads named, only those run, and only in this Node. --write puts a whole run into docs/.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackages } from '../spec/engines/install.mjs';
import { read } from '../spec/support/builds.mjs';
import { output, root } from '../spec/support/process.mjs';
import { jobs } from './measure-scale.mjs';
import * as report from './report.mjs';
import { inThisNode, otherRuntimes } from './runtimes.mjs';
import { measureSizes } from './size.mjs';
import { workloads } from './workloads.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (
  !Number.isInteger(rounds) ||
  rounds < 1 ||
  positionals.some((name) => !workloads[name]) ||
  (values.write && positionals.length > 0)
) {
  console.error(`Usage: npm run bench -- [--rounds <count>] [--write | ${Object.keys(workloads).join(' ')}]`);
  process.exit(2);
}

/** `plan` is [workload, subjects] pairs. Subjects take turns, so that a busy moment hits them alike. */
async function measureAll(runtime, plan, measure) {
  const times = {};
  for (const [workload, subjects] of plan) {
    times[workload] = Object.fromEntries(subjects.map((subject) => [subject, []]));
    process.stderr.write(`${runtime}: ${workloads[workload].title} `);
    for (let round = 0; round < rounds; round++) {
      for (const subject of subjects) times[workload][subject].push(await measure(workload, subject));
      process.stderr.write('.');
    }
    process.stderr.write('\n');
  }
  return times;
}

function measureScale(job) {
  console.error(`Scale: ${job}`);
  return JSON.parse(output(process.execPath, ['--expose-gc', 'bench/measure-scale.mjs', job]));
}

installPackages('bench');
const chosen = positionals.length > 0 ? positionals : Object.keys(workloads);
const times = await measureAll(
  `Node ${process.versions.node}`,
  chosen.map((name) => [name, workloads[name].subjects]),
  inThisNode,
);
const sections = {
  machine: `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds.`,
  goals: report.goalsTable(times),
  times: report.timesTable(times),
};

if (positionals.length === 0) {
  installPackages('spec/engines');
  const results = [];
  for (const runtime of otherRuntimes) {
    const plan = [
      ...runtime.shared.map((name) => [name, ['ours', runtime.peer]]),
      ...runtime.alone.map((name) => [name, ['ours']]),
    ];
    results.push([runtime, await measureAll(runtime.name, plan, runtime.measure)]);
  }
  sections.runtimes = report.runtimesTable(results);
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

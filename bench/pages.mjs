// Writes the figures of a whole run into docs/performance.md and the README.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '../spec/support/builds.mjs';
import { root } from '../spec/support/process.mjs';
import { allWorkloads } from './comparisons.mjs';
import * as report from './report.mjs';
import { coreName, measurePeerSizes } from './size.mjs';

/**
 * The rows that help a reader to choose, as "workload peer". The page also has the worst row of each kind of work
 * in which a peer is ahead.
 */
const chosen = {
  Node: [
    'custom shim',
    'custom shim-no-weakmap',
    'custom node',
    'churn shim',
    'kept node',
    'plain shim',
    'readme seng-event',
    'readme jsdom',
    'depth10 seng-event',
    'classes seng-event',
    'shadow jsdom',
    'move pixi',
    'sparse pixi',
  ],
  Chromium: ['depth10 native'],
  Hermes: ['one shim'],
  Metro: ['one shim5'],
};

const kindOf = ({ runtime, ours }) =>
  `${runtime.name} ${ours.subject} ${allWorkloads[ours.workload].family ?? ours.workload}`;

function isOnPage(row, _index, rows) {
  const { runtime, ours, theirs } = row;
  if (theirs.workload !== ours.workload) return false;
  const ratio = report.ratioOf(row);
  const isWorst = rows.every((other) => kindOf(other) !== kindOf(row) || report.ratioOf(other) >= ratio);
  return (ratio < 0.98 && isWorst) || chosen[runtime.name]?.includes(`${ours.workload} ${theirs.subject}`);
}

function readmeText(nodeRows, sizes) {
  const ratio = (workload, peer) =>
    report.ratioOf(
      nodeRows.find(
        ({ ours, theirs }) => ours.workload === workload && ours.subject === 'ours' && theirs.subject === peer,
      ),
    );
  const times = (value) => `${value.toFixed(1)} times`;
  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  const peers = measurePeerSizes();
  return `- On Node 20, the example at the top of this page runs ${times(ratio('readme', 'jsdom'))} as fast as with jsdom.
- Without a tree, making and dispatching a \`CustomEvent\` is ${times(ratio('custom', 'shim'))} as fast as with event-target-shim.
  Node's own classes are ${times(1 / ratio('custom', 'node'))} as fast as ours.
- We are not the smallest. Minified and gzipped, the three classes and \`setParent\` take ${kB(sizes[coreName])}, where
  event-target-shim takes ${kB(peers['event-target-shim'])} and eventemitter3 takes ${kB(peers.eventemitter3)}.`;
}

function fill(page, sections) {
  const text = read(page).replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n${sections[name]}\n<!-- end -->`,
  );
  writeFileSync(join(root, page), text);
}

export function writePages({ machine, nodeRows, otherRows, memory, loading, sizes }) {
  fill('docs/performance.md', {
    machine,
    node: report.nodeTable(nodeRows.filter(isOnPage)),
    runtimes: report.runtimesTable(otherRows.filter(isOnPage)),
    memory: report.memoryText(memory),
    loading: report.loadTable(loading),
    size: report.sizeTable(sizes),
  });
  fill('README.md', { figures: readmeText(nodeRows, sizes) });
  writeFileSync(join(root, 'docs/benchmark.svg'), report.chart(nodeRows));
}

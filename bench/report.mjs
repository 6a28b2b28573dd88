// Turns measurements into Markdown tables and an SVG chart. A row has a `runtime`, and the two contestants `ours` and
// `theirs`, each with its `times` in the rounds and their mean `time`.
import { allWorkloads as workloads } from './comparisons.mjs';

const subjectNames = {
  'ours-off': 'ours, inherited isTrusted',
  'ours-minified': 'ours, minified',
  node: "Node's own",
  native: 'elements',
  pixi: 'PixiJS',
  eventemitter2: 'EventEmitter2',
  shim: 'event-target-shim',
  shim5: 'event-target-shim 5',
  'shim-no-weakmap': 'event-target-shim without WeakMap',
};
const nameOf = (subject) => subjectNames[subject] ?? subject;
const whole = (value) => Math.round(value).toLocaleString('en-US');

/** Three digits at least, so that a ratio can be worked out from the times as they are shown. */
const shown = (time) => (time < 100 ? Number(time.toPrecision(3)) : Math.round(time));
const timeOf = ({ time }) => shown(time).toLocaleString('en-US');
export const ratioOf = ({ ours, theirs }) => shown(theirs.time) / shown(ours.time);
const speedUpOf = (row) => `${ratioOf(row).toFixed(2)}x`;

function rangeOf({ ours, theirs }) {
  const ratios = ours.times.map((time, round) => theirs.times[round] / time);
  return `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
}

const variants = { 'ours-off': ', inherited `isTrusted`', 'ours-minified': ', in a minified bundle' };
const titleOf = ({ workload, subject }) => workloads[workload].title + (variants[subject] ?? '');
const peerOf = ({ ours, theirs }) => (theirs.workload === ours.workload ? nameOf(theirs.subject) : 'our own `Event`');

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Leaves a first cell empty where it is the same as the one above. */
const withoutRepeats = (rows) =>
  rows.map(([first, ...rest], index) => [index > 0 && rows[index - 1][0] === first ? '' : first, ...rest]);

const resultHeader = ['Ours, ns', 'Against', 'Theirs, ns', 'Speed-up', 'Range of rounds'];
const resultCells = (row) => [timeOf(row.ours), peerOf(row), timeOf(row.theirs), `**${speedUpOf(row)}**`, rangeOf(row)];

export const nodeTable = (rows) =>
  table(['Workload', ...resultHeader], withoutRepeats(rows.map((row) => [titleOf(row.ours), ...resultCells(row)])));

export const runtimesTable = (rows) =>
  table(
    ['Runtime', 'Workload', ...resultHeader],
    withoutRepeats(rows.map((row) => [row.runtime.title ?? row.runtime.name, titleOf(row.ours), ...resultCells(row)])),
  );

export const baselineTable = (rows) =>
  table(
    ['Runtime', 'Workload', 'This build, ns', 'Baseline, ns', 'Speed-up', 'Range of rounds'],
    rows.map((row) => [
      row.runtime.name,
      titleOf(row.ours),
      timeOf(row.ours),
      timeOf(row.theirs),
      speedUpOf(row),
      rangeOf(row),
    ]),
  );

export function scaleTable(results) {
  return table(
    ['Job', 'Sizes', 'Milliseconds', 'Growth'],
    results.map(([name, { count, small, large }]) => [
      name,
      `${whole(count)} and ${whole(count * 10)}`,
      `${small.toFixed(2)} and ${large.toFixed(1)}`,
      `${(large / small).toFixed(1)}x`,
    ]),
  );
}

export const loadTable = (times) =>
  table(
    ['`require` of', 'Milliseconds'],
    Object.entries(times).map(([name, time]) => [`\`${name}\``, time.toFixed(1)]),
  );

export function memoryText({ idle, milliseconds, megabytes, count }) {
  return `An idle target takes ${whole(idle)} bytes of heap. A tree of ${whole(count)} targets, ten children each, takes ${whole(megabytes)} MB and is built in ${whole(milliseconds)} ms.`;
}

export const sizeTable = (sizes) =>
  table(
    ['Import', 'Bytes, minified and gzipped'],
    Object.entries(sizes).map(([name, bytes]) => [name, whole(bytes)]),
  );

export function chart(rows) {
  const parts = [];
  const text = (x, y, content, attributes = '') =>
    parts.push(`<text x="${x}" y="${y}" ${attributes}>${content}</text>`);
  let y = 8;
  for (const workload of ['custom', 'readme', 'depth10']) {
    const contestants = rows.flatMap(({ ours, theirs }) => (ours.workload === workload ? [ours, theirs] : []));
    const charted = contestants.filter((each) => each.workload === workload && !/minified|weakmap/.test(each.subject));
    const bars = [...new Map(charted.map(({ subject, time }) => [subject, time]))].sort((a, b) => a[1] - b[1]);
    text(12, (y += 22), `${workloads[workload].title} (shorter is faster)`, 'font-weight="bold"');
    for (const [subject, time] of bars) {
      const width = Math.max(1, Math.round((time / bars.at(-1)[1]) * 450));
      text(170, (y += 20), nameOf(subject), 'text-anchor="end"');
      parts.push(
        `<rect x="178" y="${y - 12}" width="${width}" height="15" fill="${subject.startsWith('ours') ? '#2457d6' : '#aab2c2'}"/>`,
      );
      text(184 + width, y, `${whole(time)} ns`);
    }
    y += 14;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${y}" font-family="sans-serif" font-size="13" fill="#1d2433">
<rect width="720" height="${y}" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

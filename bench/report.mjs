// Turns measurements into Markdown tables and an SVG chart. `times[workload][subject]` has one value for each round.
import { median } from './statistics.mjs';
import { workloads } from './workloads.mjs';

const subjectNames = {
  ours: 'ours',
  'ours-off': 'ours, switch off',
  compat: 'ours',
  node: 'Node',
  pixi: 'PixiJS',
  shim: 'event-target-shim',
};
const nameOf = (subject) => subjectNames[subject] ?? subject;
const whole = (value) => Math.round(value).toLocaleString('en-US');
const titleOf = (workload) => workloads[workload].title.replace('on<type>', '`on<type>`');

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The two were measured back to back in each round, so a ratio is taken per round. */
const speedUps = (ours, peer) => ours.map((time, round) => peer[round] / time);

const rangeOf = (ratios) => `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;

export function timesTable(times) {
  const columns = [
    'ours',
    'ours-off',
    'node',
    'shim',
    'seng-event',
    'happy-dom',
    'linkedom',
    'jsdom',
    'eventemitter3',
    'pixi',
  ];
  return table(
    ['Nanoseconds', ...columns.map(nameOf)],
    Object.entries(times).map(([workload, { compat, ...row }]) => [
      titleOf(workload),
      ...columns
        .map((subject) => row[subject] ?? (subject === 'ours' && compat))
        .map((values) => (values ? whole(median(values)) : '')),
    ]),
  );
}

export function speedUpsTable(times) {
  const rows = Object.entries(times).flatMap(([workload, row]) =>
    workloads[workload].pairs.map(([subject, wanted]) => {
      const peers = Object.keys(row)
        .filter((name) => !name.startsWith('ours'))
        .sort((a, b) => median(row[a]) - median(row[b]));
      const peer = wanted === 'fastest' ? peers[0] : wanted;
      const ratios = speedUps(row[subject], row[peer]);
      const title = titleOf(workload) + (subject === 'ours-off' ? ', switch off' : '');
      return [title, nameOf(peer), `**${median(ratios).toFixed(2)}x**`, rangeOf(ratios)];
    }),
  );
  return table(['Workload', 'Against', 'Speed-up', 'Range of rounds'], rows);
}

/** `results` are [runtime, times] pairs, in which each workload has this build and then the baseline. */
export function baselineTable(results) {
  const rows = results.flatMap(([runtime, times]) =>
    Object.entries(times).map(([workload, { current, baseline }]) => {
      const ratios = speedUps(current, baseline);
      return [
        runtime,
        workloads[workload] ? titleOf(workload) : workload,
        `${median(ratios).toFixed(2)}x`,
        rangeOf(ratios),
      ];
    }),
  );
  return table(['Runtime', 'Workload', 'Speed-up over the baseline', 'Range of rounds'], rows);
}

export function runtimesTable(results) {
  const cell = ({ peer }, row) =>
    row ? whole(median(row.ours)) + (row[peer] ? ` (${median(speedUps(row.ours, row[peer])).toFixed(2)}x)` : '') : '';
  return table(
    ['Nanoseconds (speed-up)', ...results.map(([{ name, title = name, peerName }]) => `${title}, against ${peerName}`)],
    [...new Set(results.flatMap(([, times]) => Object.keys(times)))].map((workload) => [
      titleOf(workload),
      ...results.map(([runtime, times]) => cell(runtime, times[workload])),
    ]),
  );
}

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

export function memoryText({ idle, milliseconds, megabytes, count }) {
  return `An idle target takes ${whole(idle)} bytes of heap. A tree of ${whole(count)} targets, ten children each, takes ${whole(megabytes)} MB and is built in ${whole(milliseconds)} ms.`;
}

export const sizeTable = (sizes) =>
  table(
    ['Import', 'Bytes, minified and gzipped'],
    Object.entries(sizes).map(([name, bytes]) => [name, whole(bytes)]),
  );

export function chart(times) {
  const parts = [];
  const text = (x, y, content, attributes = '') =>
    parts.push(`<text x="${x}" y="${y}" ${attributes}>${content}</text>`);
  let y = 8;
  for (const workload of ['one', 'depth10', 'depth32'].filter((name) => times[name])) {
    const bars = Object.entries(times[workload])
      .map(([subject, values]) => [subject, median(values)])
      .sort((a, b) => a[1] - b[1]);
    text(12, (y += 22), `${workloads[workload].title} (shorter is faster)`, 'font-weight="bold"');
    for (const [subject, time] of bars) {
      const width = Math.max(1, Math.round((time / bars.at(-1)[1]) * 480));
      text(140, (y += 20), nameOf(subject), 'text-anchor="end"');
      parts.push(
        `<rect x="148" y="${y - 12}" width="${width}" height="15" fill="${subject.startsWith('ours') ? '#2457d6' : '#aab2c2'}"/>`,
      );
      text(154 + width, y, `${whole(time)} ns`);
    }
    y += 14;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${y}" font-family="sans-serif" font-size="13" fill="#1d2433">
<rect width="720" height="${y}" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

// The time that a new Node process takes to load each entry, and event-target-shim.
import { join } from 'node:path';
import { modernEntries } from '../build/entries.mjs';
import { output, root } from '../spec/support/process.mjs';
import { median } from './statistics.mjs';

function timeOf(name) {
  const script = `const start = performance.now(); require('${name}'); console.log(performance.now() - start);`;
  return Number(
    output(process.execPath, ['-e', script], { cwd: name === 'event-target-shim' ? join(root, 'bench') : root }),
  );
}

export function measureLoading() {
  const entries = Object.values(modernEntries).map(({ subpath }) =>
    ['event-target-tree', subpath].filter(Boolean).join('/'),
  );
  const names = [...entries, 'event-target-shim'];
  // They take turns, so that all meet the same swings of the machine's speed.
  const rounds = Array.from({ length: 15 }, () => names.map(timeOf));
  return Object.fromEntries(names.map((name, index) => [name, median(rounds.map((round) => round[index]))]));
}

// A machine's speed can swing by a factor of two within seconds. So the contestants run at the same time on one core,
// each in a process of its own, where they all meet the same swings. Each is timed by the processor time that it got.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../spec/support/process.mjs';

/** Shorter runs miss the collections that a library's garbage costs. */
export const secondsEach = 2;

const nextMessage = (child) =>
  new Promise((resolve, reject) => {
    child.once('message', resolve);
    child.once('error', (cause) => reject(new Error('The benchmark needs taskset, which Linux has', { cause })));
    child.once('close', (status) => reject(new Error(`${child.spawnargs.join(' ')} ended with ${status}`)));
  });

/** Each contestant is `{ workload, subject, checkout }`. Returns the nanoseconds that one run of each takes. */
export async function race(nodeBinary, contestants) {
  const children = contestants.map(({ workload, subject, checkout }) =>
    spawn(
      'taskset',
      ['--cpu-list', '0', nodeBinary, join(root, 'bench/measure-node.mjs'), workload, subject, checkout],
      {
        stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      },
    ),
  );
  try {
    await Promise.all(children.map(nextMessage));
    const endTime = Date.now() + secondsEach * 1000 * children.length;
    for (const child of children) child.send(endTime);
    return await Promise.all(children.map(nextMessage));
  } finally {
    for (const child of children) child.kill();
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs a command without blocking, so that a server in this process can answer it. Resolves with all that it printed. */
export async function printedBy(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], timeout: 240000, ...options });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  }
  await once(child, 'close');
  return `${printed.stdout}\n${printed.stderr}`;
}

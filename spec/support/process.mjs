import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    timeout: 540000,
    maxBuffer: 1 << 28,
    ...options,
  });
  if (error) throw error;
  return { status, stdout: stdout.trim(), stderr };
}

/** Returns the output of a command that has to succeed. */
export function output(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs CommonJS source in a new Node process, where the package can be required by its name. */
export const runScript = (source, flags = []) => run(process.execPath, [...flags, '-e', source]);
export const scriptOutput = (source, flags = []) => output(process.execPath, [...flags, '-e', source]);

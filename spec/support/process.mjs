import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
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

/** Runs the `tsc` of an installed compiler on a project. */
export function runTsc(compiler, project) {
  const args = [join(root, 'node_modules', compiler, 'bin/tsc'), '--project', project];
  const { status, stdout, stderr } = run(process.execPath, args);
  return { status, printed: stdout + stderr };
}

const redirect = fileURLToPath(new URL('./runner/redirect-require.cjs', import.meta.url));

/** Whether this process has the package's name pointed at the build under test, as the specs do. */
export const isRedirected = () => redirect in createRequire(import.meta.url).cache;

const scriptArguments = (source, flags) => [...flags, ...(isRedirected() ? ['--require', redirect] : []), '-e', source];

/** Runs CommonJS source in a new Node process, where the package's name means what it does in this one. */
export const runScript = (source, flags = []) => run(process.execPath, scriptArguments(source, flags));
export const scriptOutput = (source, flags = []) => output(process.execPath, scriptArguments(source, flags));

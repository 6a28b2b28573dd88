import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { output, root } from '../support/process.mjs';

/** A folder outside the checkout, with `files` in it. It is removed when the process ends. */
export function createFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'event-target-tree-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

export const npm = (cwd, ...args) => output('npm', [...args, '--no-audit', '--no-fund'], { cwd });

export function pack(folder) {
  const destination = createFolder();
  return join(destination, npm(destination, 'pack', folder, '--silent').split('\n').pop());
}

let packed;
export const tarball = () => (packed ??= pack(root));

import { join } from 'node:path';
import { createFolder } from './folders.mjs';
import { output, root } from './process.mjs';

export const npm = (cwd, ...args) => output('npm', [...args, '--no-audit', '--no-fund'], { cwd });

export function pack(folder) {
  const destination = createFolder();
  return join(destination, npm(destination, 'pack', folder, '--silent').split('\n').pop());
}

let packed;
export const tarball = () => (packed ??= pack(root));

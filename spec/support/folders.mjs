import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const created = [];
process.on('exit', () => created.forEach((folder) => rmSync(folder, { recursive: true })));

/** A folder outside the checkout, with `files` in it. It is removed when the process ends. */
export function createFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'event-target-tree-'));
  created.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './process.mjs';

const changedAt = (path) => statSync(join(root, path)).mtimeMs;

/** A folder counts too, since its time is all that shows a removed file. */
const folderAndContents = (folder) => [
  ...readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  folder,
];

const [firstBuilt, lastBuilt] = ['dist/esm/index.mjs', 'dist/es5/all.min.js'];

let isFresh = false;

/** Throws if the source, or the way that it is built, has changed since dist/ was built. */
export function requireFreshBuild() {
  if (isFresh) return;
  if (!existsSync(join(root, lastBuilt))) throw new Error('This needs dist/, which is not built. Run npm run build');
  const inputs = ['rollup.config.mjs', 'tsconfig.json', ...['lib', 'build'].flatMap(folderAndContents)];
  const changed = inputs.find((path) => changedAt(path) > changedAt(firstBuilt));
  if (changed) throw new Error(`This needs dist/, which is older than ${changed}. Run npm run build`);
  isFresh = true;
}

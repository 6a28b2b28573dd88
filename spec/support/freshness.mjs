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

/** Why dist/ has to be built: it is missing, or the source or the way of building has changed since. Else undefined. */
export function whyBuildIsDue() {
  if (!existsSync(join(root, lastBuilt))) return 'is not built';
  const inputs = ['rollup.config.mjs', 'tsconfig.json', ...['lib', 'build'].flatMap(folderAndContents)];
  const changed = inputs.find((path) => changedAt(path) > changedAt(firstBuilt));
  return changed && `is older than ${changed}`;
}

let isFresh = false;

export function requireFreshBuild() {
  if (isFresh) return;
  const reason = whyBuildIsDue();
  if (reason) throw new Error(`This needs dist/, which ${reason}. Run npm run build`);
  isFresh = true;
}

// Which specs test behaviour, on the source or on any build, and which test the built files themselves.
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from '../support/process.mjs';

const foldersThatNeedDist = ['builds', 'docs', 'types', 'wpt'];

export const isBehavioural = (file) => !foldersThatNeedDist.includes(relative(join(root, 'spec'), file).split(sep)[0]);

export const allSpecs = () =>
  readdirSync(join(root, 'spec'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(root, 'spec', name))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((file) => file.endsWith('.spec.mjs'));

// Which specs test behaviour, on the source or on any build, and which need the built files.
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from '../process.mjs';

const specFolder = join(root, 'spec');

const specsIn = (folder) =>
  readdirSync(join(specFolder, folder))
    .filter((name) => name.endsWith('.spec.mjs'))
    .map((name) => join(specFolder, folder, name));

export const isBehavioural = (file) => relative(specFolder, file).split(sep)[0] !== 'integration';

export const behaviouralSpecs = () =>
  readdirSync(specFolder)
    .filter((folder) => !['integration', 'support'].includes(folder))
    .flatMap(specsIn);

/** The suites of spec/integration that need only the built files and the root's packages. `npm test` runs them. */
export const quickIntegrationSpecs = () =>
  ['builds', 'docs', 'types'].flatMap((suite) => specsIn(`integration/${suite}`));

// Which specs test behaviour, on the source or on any build, and which need the built files.
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from '../process.mjs';

export const specFolder = join(root, 'spec');

const specsIn = (folder) =>
  readdirSync(join(specFolder, folder), { recursive: true })
    .filter((name) => name.endsWith('.spec.mjs'))
    .map((name) => join(specFolder, folder, name));

export const isBehavioural = (file) => relative(specFolder, file).split(sep)[0] !== 'integration';

export const behaviouralSpecs = () =>
  readdirSync(specFolder)
    .filter((folder) => !['integration', 'support'].includes(folder))
    .flatMap(specsIn);

// The specs that test behaviour, on the source or on any build.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../process.mjs';

const specFolder = join(root, 'spec');

const specsIn = (folder) =>
  readdirSync(join(specFolder, folder), { recursive: true })
    .filter((name) => name.endsWith('.spec.mjs'))
    .map((name) => join(specFolder, folder, name));

export const behaviouralSpecs = () =>
  readdirSync(specFolder)
    .filter((folder) => !['integration', 'support'].includes(folder))
    .flatMap(specsIn);

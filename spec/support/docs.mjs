import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { read } from './builds.mjs';
import { root } from './process.mjs';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export function codeBlocks(page, language) {
  return [...read(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

// The docs, as someone who has installed the package has them.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { createFolder } from '../../support/folders.mjs';
import { tarball } from '../../support/packing.mjs';
import { output } from '../../support/process.mjs';

const withoutCode = (text) => text.replace(/```[^]*?```/g, '');

/** As GitHub names them. */
const anchorsOf = (page) =>
  (withoutCode(readFileSync(page, 'utf8')).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('in the tarball', () => {
  let files;
  before(() => {
    const folder = createFolder();
    output('tar', ['-xzf', tarball(), '-C', folder]);
    files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  });

  it('every link of the docs leads to a file and a heading that are there', () => {
    const links = files
      .filter((file) => file.endsWith('.md'))
      .flatMap((page) =>
        [
          ...withoutCode(readFileSync(page, 'utf8'))
            .replace(/`.*?`/g, '')
            .matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
        ].map(([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor })),
      );
    expect(links.length).to.be.above(50);
    const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor !== '' && !anchorsOf(file).includes(anchor));
    expect(links.filter(isBroken)).to.deep.equal([]);
  });

  it('no example imports a file that is missing, and none in the docs imports a file at all', () => {
    const relativeImports = (file) => readFileSync(file, 'utf8').match(/(?<=from ')\.[^']*/g) ?? [];
    const examples = files.filter((file) => /examples.*\.m[jt]s$/.test(file));
    expect(examples).to.not.be.empty;
    // TypeScript imports an .mts file by the name that it has when it is compiled.
    const exists = (path) => existsSync(path) || existsSync(path.replace(/\.mjs$/, '.mts'));
    expect(
      examples.flatMap((file) => relativeImports(file).filter((path) => !exists(join(dirname(file), path)))),
    ).to.deep.equal([]);
    expect(files.filter((file) => file.endsWith('.md')).flatMap(relativeImports)).to.deep.equal([]);
  });
});

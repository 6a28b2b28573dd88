import { npm, tarball } from '../../support/packing.mjs';
import { checkLibrary, createLibrary, setUps } from '../types/library.mjs';

describe('a library that is built on the packed tarball', () => {
  let project;
  before(() => {
    project = createLibrary();
    npm(project, 'install', tarball());
  });

  for (const compiler of ['typescript-oldest', 'typescript', 'typescript-newest']) {
    for (const [name, setUp] of Object.entries(setUps)) {
      it(`publishes declarations with ${compiler}, under ${name}`, () => checkLibrary(project, compiler, setUp));
    }
  }
});

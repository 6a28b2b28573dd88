import { examples, expectArrows } from '../../support/docs.mjs';

describe('the docs', () => {
  for (const { name, source } of examples().filter(({ needsTools, needsBrowser }) => !needsTools && !needsBrowser)) {
    it(`${name}, prints what its arrows say`, () => expectArrows(source));
  }
});

import { expect } from 'chai';
import { bundle } from '../../support/bundles.mjs';
import { realm } from '../../support/realms.mjs';

describe('a bundle of the web polyfill', () => {
  it('keeps it, though it is imported only for its effect', () => {
    expect(
      realm(bundle("import 'event-target-tree/polyfill/web';", { format: 'iife' }))('typeof AbortController'),
    ).to.equal('function');
  });
});

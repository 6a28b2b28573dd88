// Fails any test that leaves a reported error, or a compat warning, unclaimed.
import { expect } from 'chai';
import sinon from 'sinon';
import { setErrorHandler } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';

const errors = [];
const warnings = [];

export const takeErrors = () => errors.splice(0);
export const takeWarnings = () => warnings.splice(0).map(({ code }) => code);

export const mochaHooks = {
  beforeEach() {
    setErrorHandler((error) => errors.push(error));
    compat.setErrorHandler((error) => errors.push(error));
    compat.setWarningHandler((warning) => warnings.push(warning));
  },
  afterEach() {
    sinon.restore();
    try {
      expect({ errors: takeErrors(), warnings: takeWarnings() }, 'left unclaimed').to.deep.equal({
        errors: [],
        warnings: [],
      });
    } catch (error) {
      // Fails the test itself. Throwing here would skip all that follow.
      this.test.error(error);
    }
  },
};

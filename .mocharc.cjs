const { behaviouralSpecs } = require('./spec/support/runner/suites.mjs');

// Mocha adds the files on its command line to those of this file, so the default has to give way here.
const namesFiles = process.argv.slice(2).some((argument) => /[\\/]/.test(argument));

module.exports = {
  require: ['spec/support/runner/setup.mjs', 'spec/support/runner/expectations.mjs', 'spec/support/hooks.mjs'],
  spec: namesFiles ? [] : behaviouralSpecs(),
  extension: ['.spec.mjs'],
  failZero: true,
  reporter: 'dot',
  timeout: 120000,
};

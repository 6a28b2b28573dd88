const { resolve } = require('node:path');
const { behaviouralSpecs, specFolder } = require('./spec/support/runner/suites.mjs');

// Mocha would add the files on its command line to those that are listed here, and so never run one file alone.
const namesSpecs = process.argv.slice(2).some((argument) => resolve(argument).startsWith(specFolder));

module.exports = {
  spec: namesSpecs ? [] : behaviouralSpecs(),
  require: ['spec/support/runner/setup.mjs', 'spec/support/runner/expectations.mjs', 'spec/support/hooks.mjs'],
  extension: ['.spec.mjs'],
  recursive: true,
  failZero: true,
  reporter: 'dot',
  // A slow spec asks for the longer one of spec/support/timeouts.mjs.
  timeout: 20000,
};

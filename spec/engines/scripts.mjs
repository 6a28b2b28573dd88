import { oracleScript, tracesPath } from '../oracle/scripts.mjs';
import { read } from '../support/builds.mjs';

/** Defines `runSuite(global, isEs5)`, which returns its report as JSON. */
export const portableSuite = `${oracleScript}\nvar recordedTraces = ${read(tracesPath)};\n${read('spec/engines/suite.js')}`;

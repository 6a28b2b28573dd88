import { read } from '../support/builds.mjs';

/** Defines generateProgram, runProgram, domWorld and libraryWorld. */
export const oracleScript = ['generate', 'interpret', 'worlds']
  .map((name) => read(`spec/oracle/${name}.js`))
  .join('\n');

export const tracesPath = 'spec/oracle/traces.json';

/** `{ plain, shadow }`: Chromium's trace of each seed from 0 up, with "|" between its lines. */
export const readTraces = () => JSON.parse(read(tracesPath));

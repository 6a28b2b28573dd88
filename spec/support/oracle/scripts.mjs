import { read } from '../builds.mjs';

/** Defines the generators, the interpreters and their worlds, as globals. */
export const oracleScript = [
  'random',
  'generate',
  'interpret',
  'worlds',
  'generate-scene',
  'scene',
  'scene-on-router',
  'signals',
]
  .map((name) => read(`spec/support/oracle/${name}.js`))
  .join('\n');

/** The same, for use in this process. */
export const oracle = new Function(
  `${oracleScript}; return { createRandom, generateProgram, runProgram, libraryWorld, generateScene, generateSparseScene, placeOf, cellSize, playOnRouter, runSignalProgram };`,
)();

export const tracesPath = 'spec/support/oracle/traces.json';

/** `{ plain, shadow, input, sparseInput, signals }`: Chromium's trace of each seed from 0 up, with "|" between its lines. */
export const readTraces = () => JSON.parse(read(tracesPath));

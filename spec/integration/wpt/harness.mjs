// Runs web platform tests through wpt-runner, in jsdom windows that window.js hands over to the library.
import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import wptRunner from 'wpt-runner';
import { read } from '../../support/builds.mjs';
import { createFolder } from '../../support/folders.mjs';

const windowScripts = read('spec/integration/wpt/window.js') + read('spec/integration/wpt/controls.js');
const timeLimit = 15000;

// wpt-runner throws when a page asks for a file that only the project's own server has. That page then times out.
process.on('uncaughtException', (error) => {
  if (!error.message?.startsWith('Unexpected URL')) throw error;
});

/** Copies what the tests need. A checkout's own harness would take the place of the one that reports to wpt-runner. */
export function stage(checkout) {
  const folder = createFolder();
  const filter = (path) => !/^test(harness|driver(-vendor)?\.js)/.test(basename(path));
  for (const path of [
    'dom/events',
    'dom/constants.js',
    'dom/nodes/Document-createEvent.js',
    'shadow-dom',
    'resources/testdriver-actions.js',
  ]) {
    if (existsSync(join(checkout, path))) cpSync(join(checkout, path), join(folder, path), { recursive: true, filter });
  }
  return folder;
}

export async function listFiles(folder) {
  const files = [];
  await wptRunner(folder, { filter: (file) => void files.push(file) });
  return files;
}

/** Returns the subtests of one file that passed and failed, and the number of events that it dispatched. */
export async function runFile(folder, file, build, sabotage = null) {
  const result = { passed: [], failed: [], details: [], usage: { dispatches: 0 } };
  const reporter = {
    startSuite() {},
    pass: (name) => result.passed.push(name),
    fail: (name) => result.failed.push(name.trim()),
    reportStack: (stack) => result.details.push(String(stack).split('\n')[0]),
  };
  const setup = (window) => {
    // We leave window.event out. The harness lends it to a file that only uses it, and not to one that tests it.
    const options = JSON.stringify({ sabotage, lendsWindowEvent: !file.includes('event-global') });
    result.usage = window.eval(`${windowScripts}\ncoarsenClock();\n${build}\ntakeOver(EventTargetTree, ${options})`);
  };
  const finished = wptRunner(folder, { filter: (other) => other === file, setup, reporter }).then(() => true);
  if (!(await Promise.race([finished, setTimeout(timeLimit, false)]))) result.failed.push('(the file did not finish)');
  if (result.passed.length + result.failed.length === 0) result.failed.push('(the file ran no test)');
  return result;
}

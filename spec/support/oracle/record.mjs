// Records Chromium's traces anew. Run it after changing the generator or the interpreter.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, openPage } from '../chromium.mjs';
import { root } from '../process.mjs';
import { createInputDriver } from './real-input.mjs';
import { oracle, oracleScript, tracesPath } from './scripts.mjs';

const browser = await launchChromium();
const page = await openPage(browser);
await page.addScriptTag({ content: oracleScript });
const record = (withShadows) =>
  page.evaluate(
    `Array.from({ length: 200 }, (_, seed) => runProgram(generateProgram(seed, ${withShadows}), domWorld()).join('|'))`,
  );
const traces = { chromium: browser.version(), plain: await record(false), shadow: await record(true) };
traces.signals = await page.evaluate(
  "Array.from({ length: 100 }, (_, seed) => runSignalProgram(seed, window).join('|'))",
);
const play = await createInputDriver(browser);
for (const [kind, generate] of Object.entries({
  input: oracle.generateScene,
  sparseInput: oracle.generateSparseScene,
})) {
  traces[kind] = [];
  for (let seed = 0; seed < 100; seed++) traces[kind].push((await play(generate(seed))).join('|'));
}
writeFileSync(join(root, tracesPath), `${JSON.stringify(traces, null, 0).replaceAll('","', '",\n"')}\n`);
await browser.close();

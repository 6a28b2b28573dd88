// Records Chromium's traces anew. Run it after changing the generator or the interpreter.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, openPage } from '../support/chromium.mjs';
import { root } from '../support/process.mjs';
import { oracleScript, tracesPath } from './scripts.mjs';

const browser = await launchChromium();
const page = await openPage(browser);
await page.addScriptTag({ content: oracleScript });
const record = (withShadows) =>
  page.evaluate(
    `Array.from({ length: 200 }, (_, seed) => runProgram(generateProgram(seed, ${withShadows}), domWorld()).join('|'))`,
  );
const traces = { chromium: browser.version(), plain: await record(false), shadow: await record(true) };
writeFileSync(join(root, tracesPath), `${JSON.stringify(traces, null, 0).replaceAll('","', '",\n"')}\n`);
await browser.close();

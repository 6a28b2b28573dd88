// How to run a program on each host. A program is `load`, which runs at global scope, and then `start`, which ends by
// calling `finish(text)`. Both see `global`, and `start` sees `server`. A runner resolves with all that was printed.
/* global server */
import { printedBy } from '../engines/child.mjs';
import { inOldChromium } from '../engines/old-chromium.mjs';
import { inWorkerd } from '../engines/workerd.mjs';
import { launchChromium, listen } from '../../support/chromium.mjs';
import { createFolder } from '../../support/folders.mjs';
import {
  bunPath,
  installCommands,
  installFonts,
  installPackages,
  installed,
  nodePath,
  phantomPath,
} from '../../support/install.mjs';
import { createAnswerer } from './server.mjs';

installPackages('spec/integration/engines');

async function withServer(action) {
  const { server, url, port } = await listen(createAnswerer());
  try {
    return await action(url, port);
  } finally {
    server.close().closeAllConnections();
  }
}

const inPage = (load, start) => `var global = self, server = '/';\n${load}\n${start}`;

export const oldChromium = (major) => (load, start) => inOldChromium(major, inPage(load, start), createAnswerer());

export const oldChromiumWorker = (major) => (load, start) => {
  const script = `var global = self, server = location.origin + '/', finish = postMessage.bind(self);\n${load}\n${start}`;
  return oldChromium(major)(
    `var worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(script)}])));`,
    'worker.onmessage = worker.onerror = function (event) { finish(event.data || event.message); };',
  );
};

export const chromium = (load, start) =>
  withServer(async (url) => {
    installCommands(process.env.CHROMIUM ? {} : { chromium: 'chromium' });
    const browser = await launchChromium(['--js-flags=--expose-gc']);
    try {
      const page = await browser.newPage();
      await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body: '<body>' }));
      await page.goto(url);
      await page.addScriptTag({ content: 'var finish, finished = new Promise((resolve) => (finish = resolve));' });
      await page.addScriptTag({ content: `try {\n${inPage(load, start)}\n} catch (error) { finish(error.stack); }` });
      return await page.evaluate('finished');
    } finally {
      await browser.close();
    }
  });

/** A folder whose main.js runs the program as a global script, where a UMD file sees no `module`. */
function createScriptFolder(url, load, start) {
  const script = `var global = globalThis, server = '${url}';
    function finish(text) { process.stdout.write(text, function () { process.exit(); }); }\n${load}\n${start}`;
  return createFolder({
    'main.js': `if (typeof require === 'function') globalThis.require = require; (0, eval)(${JSON.stringify(script)});`,
  });
}

export const node = (major) => (load, start) =>
  withServer((url) =>
    printedBy(nodePath(major), ['--expose-gc', 'main.js'], {
      cwd: createScriptFolder(url, load, start),
    }),
  );

export function deno(load, start) {
  return withServer((url, port) =>
    printedBy(
      installed('@deno/linux-x64-glibc/deno'),
      ['run', `--allow-net=127.0.0.1:${port}`, '--v8-flags=--expose-gc', 'main.js'],
      {
        cwd: createScriptFolder(url, load, start),
        env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' },
      },
    ),
  );
}

export function bun(load, start) {
  return withServer((url) =>
    printedBy(bunPath(), ['main.js'], {
      cwd: createScriptFolder(url, `global.gc = () => Bun.gc(true);\n${load}`, start),
      env: { ...process.env, DO_NOT_TRACK: '1' },
    }),
  );
}

export const workerd = (options) => (load, start) =>
  withServer((url, port) =>
    inWorkerd(
      `var global = globalThis, server = '${url}';\n${load}
      export default { async test() { console.log(await new Promise((finish) => {\n${start}\n})); } };`,
      { ...options, port },
    ),
  );

export function hermes(load, start) {
  const prelude =
    'var global = this, self = this, finish = print, server, console = { assert: function () {}, error: print };';
  const cwd = createFolder({ 'main.js': `${prelude}\n${load}\n${start}` });
  return printedBy(installed('hermes-engine-cli/linux64-bin/hermes'), ['-w', 'main.js'], { cwd });
}

export function phantomjs(load, start) {
  installFonts();
  const cwd = createFolder({
    'page.js': `function finish(text) { console.log(text); }\nonerror = finish;\n${inPage(load, start)}`,
    'page.html': '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
    'driver.js': `var page = require('webpage').create();
      page.onConsoleMessage = function (text) { console.log(text); phantom.exit(); };
      page.open('page.html');`,
  });
  const env = { ...process.env, OPENSSL_CONF: '/dev/null' };
  return printedBy(phantomPath(), ['driver.js'], { cwd, env });
}

/** The value that a program passed to `report`. */
export async function reportOf(runner, load, start) {
  const printed = await runner(
    load,
    `function report(value) { finish('REPORT' + JSON.stringify(value) + 'END'); }\n${start}`,
  );
  const report = /REPORT(.*)END/.exec(printed);
  if (!report) throw new Error(`The program did not finish:\n${printed.slice(0, 2000)}`);
  return JSON.parse(report[1]);
}

/** The result of an async function that is run on a host, once `load` has been. The function sees only globals. */
export const resultOn = (runner, load, action) =>
  reportOf(runner, load, `(${action})().then(report, (error) => report('throws ' + error));`);

/** To run on a host. Returns how many requests of an id are open, once that is `expected` or three seconds are over. */
export async function openRequests(id, expected) {
  for (let round = 0; ; round++) {
    const count = Number(await (await fetch(`${server}open?${id}`)).text());
    if (count === expected || round === 60) return count;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

// How to run a script on each engine. A script ends by calling `finish(text)`, and `run` returns all that was printed.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { modernScript, modernScriptForChromium64 } from '../../support/builds.mjs';
import { findOnPath, launchChromium, openPage, serve } from '../../support/chromium.mjs';
import { output, run } from '../../support/process.mjs';
import { bunPath, installed, nodeMajors, nodePath, phantomPath } from '../../support/install.mjs';
import { inOldChromium } from './old-chromium.mjs';
import { inTemporal } from './temporal.mjs';
import { inWorkerd } from './workerd.mjs';

const require = createRequire(import.meta.url);
const npmVersion = (name) => () => require(`${name}/package.json`).version;
const debianVersion = (name) => () => output('dpkg-query', ['-W', '-f=${source:Upstream-Version}', name]);

const finishByLog = 'function finish(text) { (typeof print === "function" ? print : console.log)(text); }\n';

function printed(command, args, cwd) {
  const { stdout, stderr } = run(command, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', OPENSSL_CONF: '/dev/null' },
  });
  return `${stdout}\n${stderr}`;
}

function shell(command, args = [], wrap = (script) => script) {
  return (script, folder) => {
    writeFileSync(join(folder, 'script.js'), wrap(finishByLog + script));
    return printed(command, [...args, 'script.js'], folder);
  };
}

/** Runs the script as a global one, where a UMD file sees no `module`. */
const asGlobalScript = (script) => `(0, eval)(${JSON.stringify(script)});`;

function node(major) {
  return {
    name: `Node ${major}`,
    modern: major >= 12,
    version: () => output(nodePath(major), ['--print', 'process.versions.node']),
    run: (...args) => shell(nodePath(major), [], asGlobalScript)(...args),
  };
}

/** A bare context: no console, no timers and no `print`. */
async function quickjs(script) {
  const context = (await require('quickjs-emscripten').getQuickJS()).newContext();
  // By default, the stack of the engine that runs the WebAssembly is used up before QuickJS notices.
  context.runtime.setMaxStackSize(200 * 1024);
  const result = context.evalCode(`var finished; function finish(text) { finished = text; }\n${script}\nfinished;`);
  const value = context.dump(result.error ?? result.value);
  return result.error ? `${value.name}: ${value.message}` : value;
}

/** After `lockdown()`, with no clock, console or timers. It is given nothing but `finish`. */
function compartment(script, folder) {
  const program = `require(${JSON.stringify(require.resolve('ses'))});
    lockdown();
    new Compartment({ finish }).evaluate(${JSON.stringify(script)});`;
  return shell(process.execPath)(program, folder);
}

/** The suite runs in a handler. spec/integration/hosts loads the polyfills at global scope. */
const workerd = (script) => inWorkerd(`${finishByLog} export default { test() {\n${script}\n} };`);

function oldChromium(major) {
  return {
    name: `Chromium ${major}`,
    modern: true,
    bundleModern: major === 64 ? modernScriptForChromium64 : modernScript,
    version: () => inOldChromium(major, 'finish(/Chrome\\/(\\S+)/.exec(navigator.userAgent)[1]);'),
    run: (script) => inOldChromium(major, script),
  };
}

/** `start` runs in a page whose policy forbids `eval`, and resolves with what /script.js finishes with. */
function inChromium(name, prelude, start) {
  let version;
  async function runInBrowser(script) {
    const browser = await launchChromium();
    try {
      version = browser.version();
      const page = await openPage(
        browser,
        { '/script.js': prelude + script },
        { 'content-security-policy': "script-src 'self'" },
      );
      const shown = [];
      page.on('pageerror', (error) => shown.push(error.message)).on('console', (message) => shown.push(message.text()));
      const text = await page.evaluate(start);
      await page.waitForTimeout(300);
      return [text, ...shown].join('\n');
    } finally {
      await browser.close();
    }
  }
  return { name: `Chromium ${name}`, modern: true, version: () => version, run: runInBrowser };
}

/** An old WebKit. Its scripts run in a page. */
function phantomjs(script, folder) {
  writeFileSync(join(folder, 'page.js'), `function finish(text) { console.log(text); }\nonerror = finish;\n${script}`);
  writeFileSync(
    join(folder, 'page.html'),
    '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
  );
  const driver = `var page = require('webpage').create();
    page.onConsoleMessage = page.onError = function (text) { console.log(text); };
    page.open('page.html', function () { setTimeout(function () { phantom.exit(); }, 200); });`;
  return shell(phantomPath())(driver, folder);
}

async function firefox(script) {
  const browser = await require('puppeteer-core').launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr'),
    // It has nothing to fetch but the page.
    extraPrefsFirefox: { 'network.dns.forceResolve': '127.0.0.1' },
  });
  try {
    const page = await browser.newPage();
    const shown = [];
    page.on('pageerror', (error) => shown.push(error.message)).on('console', (message) => shown.push(message.text()));
    const files = {
      '/': '<script src="/script.js"></script>',
      '/script.js': `function finish(text) { self.finished = text; }\n${script}`,
    };
    await page.goto((await serve(files)).url, { timeout: 120000 });
    return [
      await page.evaluate('new Promise((resolve) => setTimeout(() => resolve(self.finished), 200))'),
      ...shown,
    ].join('\n');
  } finally {
    await browser.close();
  }
}

export const engines = [
  { name: 'MuJS', version: debianVersion('mujs'), run: shell('mujs') },
  { name: 'Duktape', version: debianVersion('duktape'), run: shell('duk') },
  { name: 'QuickJS (quickjs-emscripten)', modern: true, version: npmVersion('quickjs-emscripten'), run: quickjs },
  {
    name: 'Hermes',
    version: npmVersion('hermes-engine-cli'),
    run: shell(installed('hermes-engine-cli/linux64-bin/hermes'), ['-w']),
  },
  // Interpreted, since Java limits the size of a compiled method.
  { name: 'Rhino', version: debianVersion('rhino'), run: shell('rhino', ['-opt', '-1']) },
  { name: 'PhantomJS', version: () => printed(phantomPath(), ['--version']).trim(), run: phantomjs },
  { name: 'JavaScriptCore', modern: true, version: debianVersion('libjavascriptcoregtk-4.0-bin'), run: shell('jsc') },
  { name: 'SpiderMonkey (gjs)', modern: true, version: debianVersion('gjs'), run: shell('gjs') },
  ...nodeMajors.map(node),
  {
    name: 'Bun',
    modern: true,
    version: npmVersion('bun'),
    run: (...args) => shell(bunPath(), [], asGlobalScript)(...args),
  },
  {
    name: 'Deno',
    modern: true,
    version: npmVersion('deno'),
    run: shell(installed('@deno/linux-x64-glibc/deno'), ['run'], asGlobalScript),
  },
  { name: 'workerd', modern: true, version: npmVersion('workerd'), run: workerd },
  { name: 'Temporal workflow', modern: true, version: npmVersion('@temporalio/worker'), run: inTemporal },
  { name: 'SES compartment', modern: true, version: npmVersion('ses'), run: compartment },
  { name: 'Firefox', modern: true, version: debianVersion('firefox-esr'), run: firefox },
  ...[64, 79].map(oldChromium),
  inChromium(
    'page',
    'function finish(text) { self.finished = text; }\n',
    () =>
      new Promise((resolve) => {
        document.head.append(
          Object.assign(document.createElement('script'), { src: '/script.js', onload: () => resolve(self.finished) }),
        );
      }),
  ),
  inChromium(
    'Web Worker',
    'function finish(text) { postMessage(text); }\n',
    () =>
      new Promise((resolve) => {
        Object.assign(new Worker('/script.js'), {
          onmessage: ({ data }) => resolve(data),
          onerror: ({ message }) => resolve(message),
        });
      }),
  ),
  inChromium(
    'AudioWorklet',
    // A worklet's console does not reach the driver, so it is sent along with the result.
    `const logged = [];
    console.error = (error) => logged.push(error);
    function finish(text) {
      registerProcessor('suite', class extends AudioWorkletProcessor { constructor() { super(); this.port.postMessage([text, ...logged].join('\\n')); } });
    }\n`,
    async () => {
      const context = new OfflineAudioContext(1, 128, 44100);
      await context.audioWorklet.addModule('/script.js');
      return new Promise((resolve) => {
        new AudioWorkletNode(context, 'suite').port.onmessage = ({ data }) => resolve(data);
      });
    },
  ),
];

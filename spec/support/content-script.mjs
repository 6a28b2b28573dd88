// Runs a script as the content script of a Firefox extension. Its global object is a sandbox that inherits from the
// page's window, so `globalThis` is not `window`, and the page's classes are seen through Xray wrappers.
import { createRequire } from 'node:module';
import { findOnPath, serve } from './chromium.mjs';
import { createFolder } from './folders.mjs';
import { installCommands, installPackages, installed } from './install.mjs';

const manifest = {
  manifest_version: 2,
  name: 'content script',
  version: '1',
  content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['finish.js', 'script.js'] }],
};

// The page's document is all that a content script shares with the driver.
const finish = `function finish(value) {
  document.documentElement.setAttribute('data-outcome', JSON.stringify({ value }));
}
function fail(error) {
  document.documentElement.setAttribute('data-outcome', JSON.stringify({ error: error + '\\n' + error.stack }));
}`;

/**
 * Resolves with the value that `script` passes to `finish`, at once or later, which has to be JSON. Rejects with what
 * the script throws, or passes to `fail`. `html` is the page that it runs in.
 */
export async function inContentScript(script, html = '<!doctype html><body>') {
  installPackages('spec/integration/engines');
  installCommands({ 'firefox-esr': 'firefox-esr' });
  const extension = createFolder({
    'manifest.json': manifest,
    'finish.js': finish,
    'script.js': `try {\n${script}\n} catch (error) { fail(error); }`,
  });
  const { server, url } = await serve({ '/': html });
  const browser = await createRequire(installed('index.js'))('puppeteer-core').launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr'),
    timeout: 120000,
    // It has nothing to fetch but the page.
    extraPrefsFirefox: { 'network.dns.forceResolve': '127.0.0.1' },
  });
  try {
    await browser.installExtension(extension);
    const page = await browser.newPage();
    await page.goto(url, { timeout: 120000 });
    await page.waitForSelector('html[data-outcome]', { timeout: 120000 });
    const { value, error } = JSON.parse(await page.evaluate('document.documentElement.dataset.outcome'));
    if (error) throw new Error(`The content script threw ${error}`);
    return value;
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Starts the browser that CHROMIUM names, or else the `chromium` on the PATH. */
export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is missing: install the chromium package, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Opens a page on the loopback address, which is a secure context. `files` maps each path to its text. */
export async function openPage(browser, files = {}, headers = {}) {
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript; charset=utf-8', ...headers }).end(files[url] ?? '');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const findOnPath = (command) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

/** The browser that CHROMIUM names, or else the `chromium` on the PATH. */
export function chromiumPath() {
  const path = process.env.CHROMIUM ?? findOnPath('chromium');
  if (!path) throw new Error('Chromium is missing: install the chromium package, or set CHROMIUM to its path');
  return path;
}

export const launchChromium = (flags = []) =>
  chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic', ...flags] });

/** Starts a server on the loopback address, which is a secure context. */
export async function listen(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}/` };
}

/** `files` maps each path to its text. */
export function serve(files, headers) {
  return listen(({ url }, response) => {
    response
      .writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript; charset=utf-8', ...headers })
      .end(files[url] ?? '');
  });
}

export async function openPage(browser, files = {}, headers = {}) {
  const page = await browser.newPage();
  await page.goto((await serve(files, headers)).url);
  return page;
}

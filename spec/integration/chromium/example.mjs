// What the specs of the example pages share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { launchChromium } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';

/**
 * Serves an example as `npm run <name>` does, for the tests of one `describe`. The result gets the `url` that the server
 * prints, and a `page` of Chromium. A test fails if the page reports an error.
 */
export function useExample(name, pageOptions) {
  const example = {};
  const errors = [];
  let server, browser;
  before(async () => {
    server = spawn(process.execPath, [`examples/${name}/serve.mjs`], { cwd: root });
    example.url = String((await once(server.stdout, 'data'))[0]).trim();
    browser = await launchChromium();
    example.page = await browser.newPage(pageOptions);
    example.page.on('pageerror', (error) => errors.push(error));
  });
  afterEach(() => expect(errors.splice(0)).to.deep.equal([]));
  after(async () => {
    server.kill();
    await browser?.close();
  });
  return example;
}

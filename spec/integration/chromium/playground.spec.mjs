// With SCREENSHOT set to a path, this also takes the README's picture.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { launchChromium } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';

describe('the playground', () => {
  let server, url, browser, page;
  before(async () => {
    server = spawn(process.execPath, ['examples/playground/serve.mjs'], { cwd: root });
    url = String((await once(server.stdout, 'data'))[0]).trim();
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1060, height: 660 } });
  });
  beforeEach(() => page.goto(url));
  after(async () => {
    server.kill();
    await browser?.close();
  });

  async function fire() {
    await page.click('button');
    await page.waitForSelector('output:not(:empty)');
    const lines = await page.locator('li, output').allTextContents();
    return lines.map((line) => line.replace(/ +/g, ' '));
  }

  it('plays an event through the slot, to where it is stopped', async () => {
    await page.selectOption('[name=slot]', 'cancel');
    await page.selectOption('[name=dialog]', 'stop on bubble');
    expect(await fire()).to.deep.equal([
      'capture app target: checkbox',
      'capture dialog target: checkbox',
      'capture shadow root target: checkbox',
      'capture slot target: checkbox, cancels',
      'target checkbox target: checkbox',
      'target checkbox target: checkbox',
      'bubble slot target: checkbox',
      'bubble shadow root target: checkbox',
      'bubble dialog target: checkbox, stops',
      'dispatchEvent returned false. Not run: app (bubble): stopped.',
    ]);
    expect(await page.locator('line.travelled').count()).to.equal(4);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  });

  it('obeys the three toggles', async () => {
    await page.selectOption('[name=at]', 'close button');
    await page.selectOption('[name="close button"]', 'cancel');
    await page.uncheck('[name=cancelable]');
    expect(await fire()).to.include.members(['target dialog target: dialog', 'dispatchEvent returned true.']);
    await page.uncheck('[name=composed]');
    await page.uncheck('[name=bubbles]');
    expect(await fire()).to.deep.equal([
      'capture shadow root target: close button',
      'target close button target: close button',
      'target close button target: close button',
      'dispatchEvent returned true. Not run: shadow root (bubble): does not bubble.',
    ]);
  });
});

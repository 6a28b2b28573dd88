// The suite's end of remote.mjs: it serves the checkout's pages to one browser, and evaluates code in them.
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { listen } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';

const servedPath = /^\/(examples|dist\/esm|spec\/integration\/browsers)\/[\w/-]+\.(html|mjs)$/;
const remoteScript = '<script type="module" src="/spec/integration/browsers/remote.mjs"></script>';

export class Page extends EventEmitter {
  #server;
  /** The response that the page is waiting for. It will carry the next command. */
  #waiting;

  /** Calls `launch` with the URL of `path`, and waits until a browser has loaded it. */
  async open(path, launch) {
    const { server, url } = await listen((request, response) => this.#respond(request, response));
    this.#server = server;
    launch(new URL(path, url));
    await this.#answer('the browser to start');
  }

  close() {
    this.#server?.close().closeAllConnections();
  }

  async goTo(url) {
    this.#waiting.end(JSON.stringify({ url }));
    await this.#answer(url);
  }

  evaluate(source) {
    this.#waiting.end(JSON.stringify({ source }));
    return this.#answer(source);
  }

  async #answer(what) {
    const [{ value, error }] = await once(this, 'answer', { signal: AbortSignal.timeout(120000) }).catch(() => {
      throw new Error(`Waited in vain for ${what}`);
    });
    if (error) throw new Error(error);
    return value;
  }

  async #respond(request, response) {
    const { url } = request;
    if (url === '/remote') {
      this.#waiting = response;
      this.emit('answer', await json(request));
      return;
    }
    const text = servedPath.test(url) && (await readFile(join(root, url), 'utf8').catch(() => false));
    if (!text) response.writeHead(404).end();
    else if (url.endsWith('.html')) response.writeHead(200, { 'content-type': 'text/html' }).end(text + remoteScript);
    else response.writeHead(200, { 'content-type': 'text/javascript' }).end(text);
  }
}

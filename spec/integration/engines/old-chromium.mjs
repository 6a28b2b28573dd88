// Chromium 64 and 79, as in old televisions. No current driver speaks to them, so the page posts its result.
import { text } from 'node:stream/consumers';
import { listen } from '../../support/chromium.mjs';
import { createFolder } from '../../support/folders.mjs';
import { installOldChromium } from '../../support/install.mjs';
import { printedBy } from './child.mjs';

const flags = ['--headless', '--no-sandbox', '--disable-gpu', '--single-process', '--no-zygote', '--dump-dom'];

// The browser exits once the page has loaded, and the image holds that back until the result is in.
const page = `<!doctype html><meta charset="utf-8"><body><img src="/hold">
  <script src="/prelude.js"></script><script src="/script.js"></script>`;

const prelude = `
  var uncaught = [];
  function finish(result) {
    setTimeout(function () {
      var request = new XMLHttpRequest();
      request.open('POST', '/finish');
      request.send([result].concat(uncaught).join('\\n'));
    }, 50);
  }
  addEventListener('error', function (event) { uncaught.push(event.message); });`;

/**
 * Runs a script in a page, and resolves with the text that it passes to `finish`, followed by any uncaught errors.
 * `answerOthers` serves the paths that the script itself asks for.
 */
export async function inOldChromium(major, script, answerOthers = (_request, response) => response.end()) {
  const files = {
    '/': page,
    '/prelude.js': prelude,
    '/script.js': `try {\n${script}\n} catch (error) { finish(error.stack || error); }`,
  };
  const { promise: finished, resolve: finish } = withResolvers();
  let result;
  const { server, url } = await listen(async (request, response) => {
    if (request.url in files) {
      const type = request.url === '/' ? 'text/html' : 'text/javascript';
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(files[request.url]);
    } else if (request.url === '/hold') {
      await finished;
      response.end();
    } else if (request.url === '/finish') {
      result = await text(request);
      response.end();
      finish();
    } else {
      answerOthers(request, response);
    }
  });
  const printed = await printedBy(installOldChromium(major), [...flags, `--user-data-dir=${createFolder()}`, url]);
  server.close().closeAllConnections();
  return result ?? `The page did not finish.\n${printed}`;
}

function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

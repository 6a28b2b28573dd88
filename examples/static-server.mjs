// Serves the examples and the built package on the loopback address, since browsers load no modules from files.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const root = new URL('../', import.meta.url);

async function respond(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const isServed = /^\/(examples|dist\/esm)\//.test(pathname);
  const body = isServed ? await readFile(new URL(`.${pathname}`, root)).catch(() => null) : null;
  if (body) {
    response.writeHead(200, { 'content-type': pathname.endsWith('.html') ? 'text/html' : 'text/javascript' }).end(body);
  } else {
    response.writeHead(404).end('Not found');
  }
}

/** Listens on the port in PORT, or on any free one, and prints the address of an example's page. */
export function serveExample(name) {
  const server = createServer(respond);
  server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${server.address().port}/examples/${name}/index.html`);
  });
}

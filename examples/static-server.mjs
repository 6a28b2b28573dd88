// Serves the examples and the built package on the loopback address, since browsers load no modules from files.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const root = new URL('../', import.meta.url);
const contentTypes = { '.html': 'text/html', '.css': 'text/css' };

async function sendFile(pathname, response) {
  const isServed = /^\/(examples|dist\/esm)\//.test(pathname);
  const body = isServed ? await readFile(new URL(`.${pathname}`, root)).catch(() => null) : null;
  if (body) {
    const type = contentTypes[extname(pathname)] ?? 'text/javascript';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  } else {
    response.writeHead(404).end('Not found');
  }
}

/** Listens on the port in PORT, or on any free one, and prints the address of an example's page. */
export function serveExample(name) {
  if (!existsSync(new URL('dist/esm/index.mjs', root))) {
    console.error('The package is not built yet. Run "npm ci", and then this command again.');
    process.exit(1);
  }
  const page = `/examples/${name}/index.html`;
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/') response.writeHead(302, { location: page }).end();
    else sendFile(pathname, response);
  });
  server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${server.address().port}${page}`);
  });
}

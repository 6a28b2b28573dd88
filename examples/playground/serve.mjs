// Serves the playground and the built package on the loopback address: browsers load no modules from files.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const root = new URL('../../', import.meta.url);

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  const body =
    /^\/(examples\/playground|dist\/esm)\//.test(pathname) &&
    (await readFile(new URL(`.${pathname}`, root)).catch(() => null));
  if (body) {
    response.writeHead(200, { 'content-type': pathname.endsWith('.html') ? 'text/html' : 'text/javascript' }).end(body);
  } else response.writeHead(404).end('Not found');
});

server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/examples/playground/index.html`);
});

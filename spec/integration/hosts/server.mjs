// What the uses of fetch talk to. The query of a request is its id.
import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';

/** To reuse a connection, Chromium may read on after a cancel, for 16 kB or five seconds. So each chunk is larger. */
function sendForEver(response) {
  const timer = setInterval(() => response.write('more'.repeat(5000)), 20);
  response.on('close', () => clearInterval(timer));
}

/** Returns a request handler with a memory of its own. */
export function createAnswerer() {
  const counts = {};
  const open = {};
  const arrivals = new EventEmitter();
  return async (request, response) => {
    const [path, id] = request.url.split('?');
    response.setHeader('content-type', 'application/octet-stream').setHeader('cache-control', 'no-store');
    if (path === '/count') return response.end(String(counts[id] ?? 0));
    if (path === '/open') return response.end(String(open[id] ?? 0));
    if (path === '/arrival') {
      if (!counts[id]) await once(arrivals, id);
      return response.end();
    }
    counts[id] = (counts[id] ?? 0) + 1;
    open[id] = (open[id] ?? 0) + 1;
    response.on('close', () => open[id]--);
    arrivals.emit(id);
    if (path === '/echo') response.end(`${request.method} ${await text(request)}`);
    else if (path === '/stalls') response.write('the first part');
    else if (path === '/endless') sendForEver(response);
    else if (path === '/json') response.setHeader('content-type', 'application/json').end('{"é":1}');
    else if (path !== '/never') response.end('hello');
  };
}

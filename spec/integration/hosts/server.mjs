// What the uses of fetch talk to. The query of a request is its id.
import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';

/** Returns a request handler with a memory of its own. */
export function createAnswerer() {
  const counts = {};
  const arrivals = new EventEmitter();
  return async (request, response) => {
    const [path, id] = request.url.split('?');
    response.setHeader('content-type', 'application/octet-stream').setHeader('cache-control', 'no-store');
    if (path === '/count') return response.end(String(counts[id] ?? 0));
    if (path === '/arrival') {
      if (!counts[id]) await once(arrivals, id);
      return response.end();
    }
    counts[id] = (counts[id] ?? 0) + 1;
    arrivals.emit(id);
    if (path === '/echo') response.end(`${request.method} ${await text(request)}`);
    else if (path === '/stalls') response.write('the first part');
    else if (path !== '/never') response.end('hello');
  };
}

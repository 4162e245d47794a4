import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('..', import.meta.url));
const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/**
 * Serves a folder, by default the project, on a free loopback port. Gives `{ url, close }`.
 * `routes` maps a path to its text, or to `async (request, response) => text`, which may set
 * headers or hold the answer back; where it returns nothing, the file is served.
 */
export async function serve({ root = project, routes = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
      const file = join(root, normalize(path), path.endsWith('/') ? 'index.html' : '');
      const route = routes[path];
      response.setHeader('Content-Type', types[extname(file) || '.html'] ?? 'text/plain');
      const text = typeof route === 'function' ? await route(request, response) : route;
      response.end(text ?? (await readFile(file)));
    } catch (error) {
      // Browsers ask for an icon unprompted, and log an error when there is none.
      if (request.url === '/favicon.ico') response.writeHead(204).end();
      else response.writeHead(error.syscall ? 404 : 500).end(error.code ?? error.message);
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

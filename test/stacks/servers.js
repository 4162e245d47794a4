// How each site is built and served. Each gives `{ url, close }`.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../tools/free-port.js';
import { LOOPBACK } from '../../tools/loopback.js';
import { serve } from '../../tools/serve.js';
import { eventually } from '../frameworks/site.js';
import { env, root, runIn } from './install.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const routesTo = (html) =>
  Object.fromEntries(['/', '/docs', '/anvils'].map((path) => [path, html(path)]));

/** Plain pages, which a library fetches and swaps in. */
const swappedBy = (library) => () =>
  serve({
    root,
    routes: routesTo((path) =>
      read('swapped.html').replace('LIBRARY', `/node_modules/${library}`).replace('PATH', path),
    ),
  });

async function next() {
  const options = { cwd: join(root, 'next'), env: { ...env, NODE_ENV: 'development' } };
  await runIn('next', 'next build', options);
  const port = await freePort();
  const program = join(root, 'node_modules/next/dist/bin/next');
  const server = spawn(process.execPath, [program, 'start', '-H', LOOPBACK, '-p', port], options);
  const url = `http://${LOOPBACK}:${port}`;
  await eventually(() => fetch(url).then(({ ok }) => ok, String), true);
  return { url, close: () => server.kill() };
}

async function astro() {
  await runIn('astro', 'astro build');
  const routes = routesTo((path) => read(`astro/dist${path}/index.html`));
  return serve({ root: join(root, 'astro/dist'), routes });
}

export const servers = {
  "Next's App Router": next,
  'Astro, with its client router': astro,
  Turbo: swappedBy('@hotwired/turbo/dist/turbo.es2017-umd.js'),
  htmx: swappedBy('htmx.org/dist/htmx.js'),
};

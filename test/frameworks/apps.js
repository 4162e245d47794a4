// How each app is checked, built and served. All are built for development, so that they warn.
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../package/run.js';

export const root = import.meta.dirname;

/** Runs one of the frameworks' commands in an app's folder. */
export const runIn = (folder, command, options) =>
  run(command, {
    cwd: join(root, folder),
    env: {
      ...process.env,
      PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
      NODE_ENV: 'development',
      NG_CLI_ANALYTICS: 'false',
      NO_COLOR: '1',
    },
    ...options,
  });

const VITE = 'vite build --mode development --minify false';
const read = (file) => readFile(join(root, file), 'utf8');

/** `pages` has, for each way to run the app, the HTML that a path gets. */
export const apps = [
  {
    name: 'React',
    folder: 'react',
    check: 'tsc',
    mistakes: 'Mistakes.tsx',
    build: `${VITE} --outDir dist/client && ${VITE} --ssr server.tsx --outDir dist/server`,
    files: 'dist/client',
    pages: {
      'rendered in the browser': () => read('react/dist/client/index.html'),
      async 'rendered on a server'(path) {
        const { render } = await import(pathToFileURL(join(root, 'react/dist/server/server.js')));
        const page = await read('react/dist/client/index.html');
        return page.replace('<div id="app">', (start) => start + render(path));
      },
    },
  },
  {
    name: 'Vue',
    folder: 'vue',
    check: 'vue-tsc',
    mistakes: 'Mistakes.vue',
    build: VITE,
    files: 'dist',
    pages: { 'rendered in the browser': () => read('vue/dist/index.html') },
  },
  {
    name: 'Svelte',
    folder: 'svelte',
    check: 'svelte-kit sync && svelte-check --output machine',
    mistakes: 'src/Mistakes.svelte',
    build: VITE,
    files: 'dist',
    pages: { prerendered: (path) => read(`svelte/dist${path === '/' ? '/index' : path}.html`) },
  },
  {
    name: 'Angular',
    folder: 'angular',
    check: 'ngc -p tsconfig.check.json',
    mistakes: 'mistakes.ts',
    build: `ngc -p tsconfig.json && ${VITE} --outDir dist/client`,
    files: 'dist/client',
    pages: { 'rendered in the browser': () => read('angular/dist/client/index.html') },
  },
];

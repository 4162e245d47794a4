import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'sass';
import { STAMP } from './build-stamp.js';

const ENTRIES = {
  // In one file here, though each part still runs only when it is asked for.
  '/dist/auto/navgrid.js': 'src/auto.ts',
  '/dist/navgrid.js': 'src/index.ts',
  '/dist/navgrid-all.js': 'src/all.ts',
  '/dist/navgrid-lite.js': 'src/lite.ts',
};

const cssOf = (file) => compile(file, { charset: false }).css;

/** Compiles each sheet afresh, in place of the shortened one in src/generated. */
const wholeSheets = {
  name: 'whole-sheets',
  setup({ onLoad }) {
    onLoad({ filter: /\.css\.ts$/ }, ({ path }) => ({
      contents: cssOf(`styles/${relative('src/generated', path).replace(/css\.ts$/, 'scss')}`),
      loader: 'text',
    }));
  },
};

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    plugins: [wholeSheets],
  });
  return outputFiles[0].text;
}

/**
 * A dev server plugin that serves the bundles and navgrid.css unminified, with the private CSS
 * properties under their real names. The files in dist/ stay as they are released.
 */
export function readableDist() {
  const served = new Map();
  let builtFrom;
  return {
    name: 'readable-dist',
    serve({ path }) {
      if (path !== '/dist/navgrid.css' && !Object.hasOwn(ENTRIES, path)) return undefined;
      const stamp = readFileSync(STAMP, 'utf8');
      if (stamp !== builtFrom) served.clear();
      builtFrom = stamp;
      if (!served.has(path)) {
        served.set(path, ENTRIES[path] ? bundle(ENTRIES[path]) : cssOf('styles/navgrid.scss'));
      }
      return served.get(path);
    },
  };
}

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

/** Runs `gzip -9`. Node's own zlib gives other figures, which change with its version. */
export const compress = (input) => execFileSync('gzip', ['-9n'], { input });

export const gzipped = (input) => compress(input).length;

/** Bytes after Brotli at its best, which is its default. */
export const brotlied = (input) => brotliCompressSync(input).length;

/**
 * Bundles a module's text as a user's build would, with default settings. `from` is the path that
 * it imports from. Gives `{ code, moduleIds }`.
 */
export async function bundle(code, { from = 'entry.js', minify = true } = {}) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === from ? id : null),
    load: (id) => (id === from ? code : null),
  };
  const build = await rollup({
    input: from,
    // Saying what a module's `this` is spares a warning for each peer that reads it.
    context: 'undefined',
    plugins: [
      entry,
      nodeResolve({ browser: true }),
      minify && terser({ format: { comments: false } }),
    ],
  });
  const { output } = await build.generate({ inlineDynamicImports: true });
  await build.close();
  return output[0];
}

async function gridAlone() {
  const { code, moduleIds } = await bundle(
    ['container', 'row', 'col']
      .map((name) => `import './dist/lib/elements/grid/define-${name}.js';`)
      .join(''),
  );
  const strays = moduleIds.filter((id) => /lib[\\/].*\b(navbar|subnav|menu|overlay)\b/.test(id));
  if (strays.length) throw new Error(`The grid alone brings in ${strays.join(', ')}`);
  return code;
}

/** The loader's files that a page with a usual header comes to have. test/node/loader.test.js checks the list. */
const USUAL_PAGE = /^(navgrid|(input|address|scrolling)-\w+)\.js$/;

const FILES = [
  'auto/navgrid.js',
  'navgrid.css',
  'navgrid-early.js',
  'navgrid.js',
  'navgrid.global.js',
  'navgrid-all.js',
  'navgrid-all.global.js',
  'navgrid-lite.js',
];

/** The size of everything that has a budget, by name. dist/ must be built. */
export async function measureSizes(sizeOf = gzipped) {
  const ofFile = (file) => sizeOf(readFileSync(`dist/${file}`));
  const usual = readdirSync('dist/auto').filter((file) => USUAL_PAGE.test(file));
  return {
    ...Object.fromEntries(FILES.map((file) => [`dist/${file}`, ofFile(file)])),
    'dist/auto, for a usual page': usual.reduce((sum, file) => sum + ofFile(`auto/${file}`), 0),
    'container + row + col': sizeOf(await gridAlone()),
  };
}

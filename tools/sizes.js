import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

/** Bytes after `gzip -9`. Node's own zlib gives other figures, which change with its version. */
export const gzipped = (input) => execFileSync('gzip', ['-9n'], { input }).length;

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
    context: '(void 0)',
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

/** The gzipped size of everything that has a budget, by name. dist/ must be built. */
export async function measureSizes() {
  const files = [
    'auto/navgrid.js',
    'navgrid-early.js',
    'navgrid.js',
    'navgrid.global.js',
    'navgrid-all.js',
    'navgrid-all.global.js',
    'navgrid-lite.js',
    'navgrid.css',
  ];
  return {
    ...Object.fromEntries(
      files.map((file) => [`dist/${file}`, gzipped(readFileSync(`dist/${file}`))]),
    ),
    'container + row + col': gzipped(await gridAlone()),
  };
}

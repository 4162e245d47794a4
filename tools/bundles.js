import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { loaderOutput } from './loader-files.js';
import { minifiers, PREAMBLE } from './minify/scripts.js';

const GLOBAL = { format: 'iife', name: 'navgrid' };

/** Each entry, and the files that are made of it. */
const BUNDLES = {
  index: [{ file: 'dist/navgrid.js' }, { file: 'dist/navgrid.global.js', ...GLOBAL }],
  lite: [{ file: 'dist/navgrid-lite.js' }],
  all: [
    { file: 'dist/navgrid-all.js' },
    { file: 'dist/navgrid-all.global.js', ...GLOBAL },
    // What `require` gets, as in Jest. On a server, Lit's class needs something to extend.
    {
      file: 'dist/navgrid.cjs',
      format: 'cjs',
      intro: 'const { HTMLElement = class {} } = globalThis;',
    },
  ],
};

/** Rollup reads no map of its inputs unasked, so its own would stop at the compiled JavaScript. */
const inputMaps = {
  name: 'input-maps',
  load: (id) =>
    existsSync(`${id}.map`)
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
};

const read = (input, plugins = []) =>
  rollup({
    input,
    // TypeScript's decorator helper looks at a module's `this`. Saying what it is spares a warning.
    context: '(void 0)',
    preserveEntrySignatures: 'allow-extension',
    plugins: [...plugins, inputMaps, nodeResolve({ browser: true })],
  });

/** Sheets that have much in common, in an order that keeps them together. The rest follow. */
const KIN = ['grid', 'colors', 'items.css', 'menu.css', 'subnav', 'navbar.css', ''];
const rankOf = (id) => KIN.findIndex((word) => id.split('generated').at(-1).includes(word));
const byKinship = (a, b) => rankOf(a) - rankOf(b);

/** Reads an entry with its sheets first, as gzip finds a repeat only if it is near. */
async function readWithSheetsFirst(name) {
  const entry = resolve(`dist/lib/${name}.js`);
  const [{ moduleIds, exports }] = (await (await read(entry)).generate({})).output;
  const sheets = moduleIds.filter((id) => /[\\/]generated[\\/]/.test(id)).sort(byKinship);
  const code = [
    ...sheets.map((id) => `import ${JSON.stringify(id)};`),
    `export * from ${JSON.stringify(entry)};`,
  ].join('\n');
  const ordered = {
    name: 'sheets-first',
    resolveId: (id) => (id === name ? id : null),
    load: (id) => (id === name ? code : null),
    // Terser would move a plain string to where it is used, but leaves one that is in a list.
    transform: (text, id) =>
      sheets.includes(id) && id.endsWith('.css.js')
        ? {
            code: text.replace(
              /^export default (.*);$/m,
              'const [css] = [$1]; export default css;',
            ),
            map: null,
          }
        : null,
  };
  // Rollup has added what the other files need, under names of one or two letters.
  const publicNames = exports.filter((it) => it.length > 2);
  return { build: await read(name, [ordered]), publicNames, moduleIds };
}

const write = (build, { plugins = [], ...output }) =>
  build.write({ sourcemap: true, ...output, plugins: [...plugins, ...minifiers(PREAMBLE)] });

async function writeBundle([name, outputs]) {
  const { build } = await readWithSheetsFirst(name);
  await Promise.all(outputs.map((output) => write(build, output)));
}

async function writeLoader() {
  const { build, ...firstFile } = await readWithSheetsFirst('auto');
  await write(build, loaderOutput(build, firstFile));
}

/** It is written into pages, so it names no map. */
async function writeEarlyScript() {
  const build = await read('dist/lib/early.js');
  const output = { file: 'dist/navgrid-early.js', format: 'iife', strict: false };
  await build.write({ ...output, plugins: minifiers() });
}

/** Writes the script-tag bundles and their source maps. dist/lib must be built. */
export async function writeBundles() {
  await Promise.all([
    ...Object.entries(BUNDLES).map(writeBundle),
    writeLoader(),
    writeEarlyScript(),
  ]);
}

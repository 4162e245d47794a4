import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { loaderOutput } from './loader-files.js';
import { inOrder } from './minify/module-order.js';
import { minifiers, PREAMBLE } from './minify/scripts.js';
import { withoutLitStyles } from './minify/unused-lit.js';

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
    preserveEntrySignatures: 'allow-extension',
    plugins: [...plugins, withoutLitStyles, inputMaps, nodeResolve({ browser: true })],
  });

/** Reads an entry twice: to learn what it has, and then in the order that compresses best. */
async function readInOrder(name) {
  const entry = resolve(`dist/lib/${name}.js`);
  const [{ moduleIds, exports }] = (await (await read(entry)).generate({})).output;
  // Rollup has added what the loader's other files need, under names of one or two letters.
  const publicNames = exports.filter((it) => it.length > 2);
  return { build: await read(name, [inOrder(name, entry, moduleIds)]), publicNames, moduleIds };
}

const write = (build, { plugins = [], ...output }) =>
  build.write({ sourcemap: true, ...output, plugins: [...plugins, ...minifiers(PREAMBLE)] });

async function writeBundle([name, outputs]) {
  const { build } = await readInOrder(name);
  await Promise.all(outputs.map((output) => write(build, output)));
}

async function writeLoader() {
  const { build, ...firstFile } = await readInOrder('auto');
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

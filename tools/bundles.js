import { existsSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

const BUNDLES = [
  { input: 'dist/lib/index.js', file: 'dist/navgrid.js' },
  { input: 'dist/lib/index.js', file: 'dist/navgrid.global.js', format: 'iife', name: 'navgrid' },
  { input: 'dist/lib/all.js', file: 'dist/navgrid-all.js' },
  { input: 'dist/lib/lite.js', file: 'dist/navgrid-lite.js' },
  // What `require` gets, as in Jest. On a server, Lit's class needs something to extend.
  {
    input: 'dist/lib/all.js',
    file: 'dist/navgrid.cjs',
    format: 'cjs',
    intro: 'const { HTMLElement = class {} } = globalThis;',
  },
];

// Lit repeats its notice in every file, with the file's year; one copy stands for them all.
const LICENCE_NOTICE =
  '/*! @license Lit: Copyright 2017 Google LLC, SPDX-License-Identifier: BSD-3-Clause */';

// Most of a bundle runs as the page starts, so V8 is asked to compile it while it downloads.
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad';

/** Rollup reads no map of its inputs unasked, so its own would stop at the compiled JavaScript. */
const inputMaps = {
  name: 'input-maps',
  load: (id) =>
    existsSync(`${id}.map`)
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
};

/** Writes the script-tag bundles and their source maps. dist/lib must be built. */
export async function writeBundles() {
  for (const { input, ...output } of BUNDLES) {
    const bundle = await rollup({
      input,
      // TypeScript's decorator helper looks at a module's `this`. Saying what it is spares a warning.
      context: '(void 0)',
      plugins: [
        inputMaps,
        nodeResolve({ browser: true }),
        terser({
          ecma: 2022,
          format: { comments: false, preamble: `${COMPILE_AT_ONCE}\n${LICENCE_NOTICE}` },
        }),
      ],
    });
    await bundle.write({ ...output, sourcemap: true });
    await bundle.close();
  }
}

// What makes the script-tag bundles small.
import terser from '@rollup/plugin-terser';

// Lit repeats its notice in every file, with the file's year; one copy stands for them all.
const LICENCE_NOTICE =
  '/*! @license Lit: Copyright 2017 Google LLC, SPDX-License-Identifier: BSD-3-Clause */';

// Most of a bundle runs as the page starts, so V8 is asked to compile it while it downloads.
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad';

/** What a bundle starts with. The files that the loader fetches hold nothing of Lit's. */
export const PREAMBLE = `${COMPILE_AT_ONCE}\n${LICENCE_NOTICE}`;

function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesIn(child);
}

/** With one keyword for all variables, more of their declarations can be joined. */
const letForConst = {
  name: 'let-for-const',
  renderChunk(code) {
    const letters = code.split('');
    for (const { type, kind, start } of nodesIn(this.parse(code))) {
      if (type === 'VariableDeclaration' && kind === 'const') letters.splice(start, 5, ...'let  ');
    }
    return { code: letters.join(''), map: null };
  },
};

/** Rollup's output plugins for minified files. The entry's starts with the `preamble`. */
export function minifiers(preamble) {
  const options = { ecma: 2022, compress: { passes: 2, unsafe_arrows: true } };
  const forEntry = terser({ ...options, format: { comments: false, preamble } });
  const forOthers = terser({ ...options, format: { comments: false } });
  const minify = {
    name: 'minify',
    renderChunk: (code, chunk, output) =>
      (chunk.isEntry ? forEntry : forOthers).renderChunk(code, chunk, output),
  };
  return [letForConst, minify];
}

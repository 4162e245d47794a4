// What makes the script-tag bundles small.
import terser from '@rollup/plugin-terser';
import { minifySync } from 'oxc-minify';

// Lit repeats its notice in every file, with the file's year; one copy stands for them all.
const LICENCE_NOTICE = '/*! @license Lit: Copyright 2017 Google LLC, BSD-3-Clause */';

// Most of a bundle runs as the page starts, so V8 is asked to compile it while it downloads.
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad';

/** What a bundle starts with. The files that the loader fetches hold nothing of Lit's. */
export const PREAMBLE = `${COMPILE_AT_ONCE}\n${LICENCE_NOTICE}`;

function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesIn(child);
}

/** Whether a function may as well be an arrow in a variable, which is not hoisted and has no `this`. */
const canBeArrow = (node) =>
  node.type === 'FunctionDeclaration' &&
  !node.generator &&
  ![...nodesIn(node)].some(({ type, name }) => type === 'ThisExpression' || name === 'arguments');

/** Declares all that it can with `let`. One form compresses better than three, and can be joined. */
const oneDeclaration = {
  name: 'one-declaration',
  renderChunk(code) {
    const letters = code.split('');
    // The rest of the span is emptied, so that every other position stays valid.
    const replace = (start, end, text) => letters.fill('', start, end).fill(text, start, start + 1);
    const program = this.parse(code);
    for (const { type, kind, start } of nodesIn(program)) {
      if (type === 'VariableDeclaration' && kind === 'const') replace(start, start + 5, 'let  ');
    }
    for (const { start, end, id, body, async } of program.body.filter(canBeArrow)) {
      replace(start, id.end, `let ${id.name} = ${async ? 'async' : '  '}`);
      letters[body.start] = '=>{';
      letters[end - 1] = '};';
    }
    return { code: letters.join(''), map: null };
  },
};

/** Oxc names variables by how often they are used, which compresses better than Terser's way. */
const shortNames = (preamble) => ({
  name: 'short-names',
  renderChunk(source, { fileName, isEntry }, { format, sourcemap }) {
    const options = {
      module: format === 'es',
      compress: { target: 'es2022' },
      sourcemap: !!sourcemap,
    };
    const { code, map, errors } = minifySync(fileName, source, options);
    if (errors.length) throw new Error(`${fileName}: ${errors[0].message}`);
    const start = isEntry && preamble ? `${preamble}\n` : '';
    // In a map, a line that has no source is a bare semicolon.
    const mappings = start.replace(/.*\n/g, ';') + map?.mappings;
    return { code: start + code, map: map && { ...map, mappings } };
  },
});

/** Rollup's output plugins for minified files. The entry's starts with the `preamble`. */
export function minifiers(preamble) {
  const compress = {
    passes: 3,
    inline: 1,
    unsafe_arrows: true,
    unsafe_methods: true,
    keep_fargs: false,
  };
  const inline = terser({ ecma: 2022, compress, mangle: false, format: { comments: false } });
  return [oneDeclaration, inline, shortNames(preamble)];
}

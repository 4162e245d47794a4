// The Rollup plugins that make the script-tag bundles small. The npm entries get none of this.
// `npm run test:bundle` runs the browser tests against the result.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';

// Lit repeats its notice in every file, with the file's year; one copy stands for them all.
const LICENCE_NOTICE =
  '/*! @license Lit: Copyright 2017 Google LLC, SPDX-License-Identifier: BSD-3-Clause */';

// Fields of objects that never leave one bundle, and whose names are never read as text. Not for
// this list: public API, Lit's API, keys given to `setClasses`, and fields of `shared` state, which
// other copies of the package read. Terser leaves names that the DOM also has.
const INTERNAL_FIELDS = [
  ...['listen', 'onStop', 'onResize', 'widthOnly'],
  ...['itemSlot', 'namedSlots', 'ruler', 'sample', 'labelSlot', 'labelText'],
  ...['internals', 'kept', 'nodes', 'pinStyles', 'printing', 'stale'],
  ...['alignEnd', 'alignFar', 'fullWidth', 'overhang'],
  ...['layoutStyles', 'outerQuery'],
];

const GENERATED = resolve('dist/lib/generated');

/** Leaves out Lit's `static styles`. Every element makes its own root, so Lit would adopt none. */
const withoutStaticStyles = {
  name: 'without-static-styles',
  load: (id) =>
    /reactive-element[\\/]css-tag\.js$/.test(id)
      ? `export const getCompatibleStyle = (style) => style, adoptStyles = () => {};
         export let css, CSSResult, supportsAdoptingStyleSheets, unsafeCSS;`
      : null,
};

/** Turns each `@property()` field into the one call that it comes to, so no decorator code ships. */
const withoutDecorators = {
  name: 'without-decorators',
  transform(code) {
    const plain = code
      .replace(/^var __decorate = [^]*?^};/m, '')
      .replace(
        /__decorate\(\[\s*property\(([^;]*?)\)\s*\], (\w+)\.prototype, ("\w+"), void 0\)/g,
        '$2.createProperty($3, $1)',
      );
    if (plain.includes('__decorate')) this.error('Only @property() on a field can be bundled.');
    return plain;
  },
};

/** Puts all the CSS side by side: gzip codes a run of one language better than a mix of two. */
const sheetsFirst = {
  name: 'sheets-first',
  transform(code, id) {
    if (id.startsWith(GENERATED) && id.endsWith('.css.js')) {
      return `${code.replace('export default', 'const sheet =')} export { sheet as default };`;
    }
    if (!this.getModuleInfo(id).isEntry) return null;
    const sheets = readdirSync(GENERATED, { recursive: true }).filter((file) =>
      file.endsWith('.css.js'),
    );
    return sheets.map((file) => `import './generated/${file}';`).join('') + code;
  },
};

/** Writes `const` as `let`, so that Terser can join any two declarations. */
const oneKindOfVariable = {
  name: 'one-kind-of-variable',
  renderChunk(code) {
    const characters = code.split('');
    const visit = (node) => {
      if (node?.kind === 'const') characters.splice(node.start, 'const'.length, ...'let  ');
      if (node && typeof node === 'object') Object.values(node).forEach(visit);
    };
    visit(this.parse(code));
    return characters.join('');
  },
};

const format = { comments: false, preamble: LICENCE_NOTICE };

/** The plugins that bundle an entry of dist/lib as a minified module. */
export const minifiedModule = () => [
  withoutStaticStyles,
  withoutDecorators,
  sheetsFirst,
  oneKindOfVariable,
  terser({
    ecma: 2022,
    // Retained, a sheet stays where `sheetsFirst` put it.
    compress: { passes: 3, top_retain: /^sheet(\$\w+)?$/ },
    mangle: { properties: { regex: new RegExp(`^(${INTERNAL_FIELDS.join('|')})$`) } },
    format,
  }),
];

/** The plugin for a wrapper around code that is minified already. */
export const minifiedWrapper = () => terser({ compress: false, mangle: false, format });

// Reads the public API into a Custom Elements Manifest. The usual analyzer cannot: it stops at a
// spread in a decorator's options, and does not expand type aliases.
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describeElement, describeSignature } from './describe-element.js';
import { entries } from './entries.js';
import { docOf } from './jsdoc.js';
import { exportsOf, typeText } from './program.js';

function describe(name, node, value) {
  const { description, tags } = docOf(node);
  if (ts.isClassDeclaration(node)) {
    if (!tags('tag').length) throw new Error(`${name} is exported, and its JSDoc has no @tag.`);
    return describeElement(node, value);
  }
  return ts.isFunctionDeclaration(node)
    ? { kind: 'function', name, description, ...describeSignature(node) }
    : { kind: 'variable', name, description, type: { text: typeText(node) } };
}

/** One module for each entry of the package. dist/lib must be built. */
export async function readManifest() {
  const loaded = [];
  for (const entry of entries) {
    const values = await import(pathToFileURL(entry.path));
    const exported = exportsOf(entry).filter(([name]) => name in values);
    loaded.push({ path: entry.path, values, exported });
  }
  // An element belongs to its own entry, not to the one that gathers several.
  const narrowestFirst = loaded.toSorted((a, b) => a.exported.length - b.exported.length);
  const homeOf = (name) => narrowestFirst.find(({ values }) => name in values).path;
  const reference = (name) => ({ name, module: homeOf(name) });

  const modules = loaded.map(({ path, values, exported }) => {
    const declarations = exported
      .filter(([name]) => homeOf(name) === path)
      .map(([name, node]) => describe(name, node, values[name]));
    const definitions = declarations
      .filter(({ tagName }) => tagName)
      .map(({ tagName, name }) => ({
        kind: 'custom-element-definition',
        name: tagName,
        declaration: reference(name),
      }));
    const exports = exported.map(([name]) => ({ kind: 'js', name, declaration: reference(name) }));
    return { kind: 'javascript-module', path, declarations, exports: [...exports, ...definitions] };
  });
  return { schemaVersion: '2.1.0', modules };
}

import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { parseAst } from 'rollup/parseAst';
import { compileString, sassNull } from 'sass';
import { readSources } from './analyze.js';
import { elementsOf, keywordsOf } from './elements.js';
import { entries, packageJson, specifierOf, targets } from './entries.js';

function elementNames(element) {
  const { attributes, members, events, slots, cssParts, cssStates, cssProperties } = element;
  const kinds = {
    attribute: attributes,
    member: members,
    event: events,
    slot: slots,
    part: cssParts,
    state: cssStates,
    token: cssProperties,
  };
  return [
    'element',
    ...Object.entries(kinds).flatMap(([kind, list]) =>
      list.map(({ name }) => `${kind} ${name || '(default)'}`),
    ),
    ...attributes.flatMap((it) => keywordsOf(it).map((word) => `attribute ${it.name}=${word}`)),
  ].map((name) => `<${element.tagName}> ${name}`);
}

function bundleExports(file) {
  const source = readFileSync(file, 'utf8');
  if (file.endsWith('.global.js')) {
    const window = { HTMLElement: class {} };
    runInNewContext(source, window);
    return Object.keys(window[packageJson.name]);
  }
  return parseAst(source)
    .body.filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap(({ specifiers }) => specifiers.map(({ exported }) => exported.name));
}

function sassNames() {
  const names = [];
  const note = ([name]) => (names.push(name.text), sassNull);
  compileString(
    `@use 'sass:meta';
     @use '${packageJson.exports['./scss']}' as api;
     @each $name, $_ in meta.module-variables('api') { $_: note('$#{$name}'); }
     @each $name, $_ in meta.module-mixins('api') { $_: note('@mixin #{$name}'); }
     @each $name, $_ in meta.module-functions('api') { $_: note('@function #{$name}'); }`,
    { loadPaths: ['.'], functions: { 'note($name)': note } },
  );
  return names;
}

/** Every name that a user's code can depend on, each as one line of text. */
export function publicNames(manifest) {
  const { exportsOf } = readSources(entries);
  const files = readdirSync('dist', { recursive: true })
    .map((file) => `dist/${file.replaceAll('\\', '/')}`)
    .filter((file) => /^dist\/(auto\/navgrid|(themes\/)?[\w.-]+)\.(js|css|json)$/.test(file));
  return [
    ...elementsOf(manifest).flatMap(elementNames),
    ...targets.map(([subpath]) => `${specifierOf(subpath)} entry`),
    ...entries.flatMap((it) => exportsOf(it).map(([name]) => `${it.specifier} export ${name}`)),
    ...sassNames().map((name) => `${specifierOf('./scss')} ${name}`),
    ...files.map((file) => `${file} file`),
    ...files
      .filter((file) => file.endsWith('.js'))
      .flatMap((file) => bundleExports(file).map((name) => `${file} export ${name}`)),
  ];
}

// gzip finds a repeat only if it is near, so a bundle has modules that are alike side by side.

/** Parts of paths, in the best order that a search found. Any order is correct, as a module follows its imports. */
const ORDER = [
  'colors.css',
  'generated/elements/grid',
  'generated/children',
  'items.css',
  'generated/',
  'node_modules/',
  'core/configure',
  'auto/elements',
  'core/insertion',
  'auto/input',
  'grid/fitting',
  'core/breakpoints',
  'view/slots',
  'core/raised',
  '/grid/',
  'core/limits',
  'from-list/convert',
  '/guests/',
  'pinning/stuck',
  'auto',
  'menu/options',
  '/core/',
  'pinning/arrange',
  '/from-list/',
  'features/registry',
  'current/match-url',
  'features/clicked-link',
  '/background/',
  'overlay/rules',
  '/overlay/',
  'menu/children',
  '/current/',
  '/pinning/',
  '/subnav/',
  '/layout/',
];

/** These define elements, which must be done in the entry's own order. */
const DEFINES = /(define[\w-]*|elements\/\w+\/index)\.js$/;

/** A Rollup plugin whose module `name` is `entry`, with the modules that it has in that order. */
export function inOrder(name, entry, moduleIds) {
  const pathOf = (id) => id.replaceAll('\\', '/').replace(/.*\/(?=dist\/lib\/|node_modules\/)/, '');
  const movable = moduleIds.filter((id) => !DEFINES.test(pathOf(id)));
  const ordered = ORDER.flatMap((part) => movable.filter((id) => pathOf(id).includes(part)));
  const code = [
    ...ordered.map((id) => `import ${JSON.stringify(id)};`),
    `export * from ${JSON.stringify(entry)};`,
  ].join('\n');
  return {
    name: 'in-order',
    resolveId: (id) => (id === name ? id : null),
    load: (id) => (id === name ? code : null),
    // Terser would move a sheet to where it is used, but leaves one that comes out of a list.
    transform(text, id) {
      if (!id.endsWith('.css.js') || !moduleIds.includes(id)) return null;
      const listed = 'const [css] = [$1]; export default css;';
      return { code: text.replace(/^export default (.*);$/m, listed), map: null };
    },
  };
}

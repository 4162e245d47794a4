import { readFileSync } from 'node:fs';

export const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));

/** What users write to import a key of package.json's `exports`. */
export const specifierOf = (subpath) => packageJson.name + subpath.slice(1);

/** Each key of package.json's `exports` that gives something, with the file that an import gets. */
export const targets = Object.entries(packageJson.exports)
  .filter(([, target]) => target)
  .map(([subpath, target]) => [subpath, target.default ?? target]);

/** The exports that are compiled from src/. */
export const entries = targets.flatMap(([subpath, target]) => {
  const [, name] = /^\.\/dist\/lib\/(.+)\.js$/.exec(target) ?? [];
  return name
    ? { specifier: specifierOf(subpath), path: `dist/lib/${name}.js`, source: `src/${name}.ts` }
    : [];
});

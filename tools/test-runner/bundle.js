import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const exportsOf = async (file) => Object.keys(await import(pathToFileURL(file)));

/**
 * Answers for each source file whose exports are all public with the same exports of
 * dist/navgrid-all.js, so that the tests run what the minifier made. dist/ must be built.
 */
export const bundlePlugin = {
  name: 'bundle',
  async serve({ path }) {
    const built = path.replace(/^\/src\/(.+)\.ts$/, 'dist/lib/$1.js');
    if (built === path || !existsSync(built)) return undefined;
    const [names, bundled] = await Promise.all([built, 'dist/lib/all.js'].map(exportsOf));
    if (!names.every((name) => bundled.includes(name))) return undefined;
    return { type: 'js', body: `export { ${names.join(', ')} } from '/dist/navgrid-all.js';` };
  },
};

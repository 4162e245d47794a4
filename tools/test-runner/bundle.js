import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const exportsOf = async (file) => Object.keys(await import(pathToFileURL(file)));

/** For a source file whose exports are all public, a module with the bundle's in their place. */
async function standInFor(path) {
  const built = path.replace(/^\/src\/(.+)\.ts$/, 'dist/lib/$1.js');
  if (built === path || !existsSync(built)) return undefined;
  const [names, bundled] = await Promise.all([built, 'dist/lib/all.js'].map(exportsOf));
  if (!names.every((name) => bundled.includes(name))) return undefined;
  return `export { ${names.join(', ')} } from '/dist/navgrid-all.js';`;
}

/** Has the tests run what the minifier made, in place of the sources. dist/ must be built. */
export async function bundleMiddleware(context, next) {
  const body = await standInFor(context.path);
  if (body) Object.assign(context, { type: 'js', body });
  else await next();
}

/** The same for Chromium alone, so that one run covers both the bundle and the sources. */
export const bundleInChromiumMiddleware = (context, next) =>
  /Chrome\//.test(context.get('user-agent')) ? bundleMiddleware(context, next) : next();

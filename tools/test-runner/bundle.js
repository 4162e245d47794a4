// Has the browser tests run what the build made, in place of the sources. dist/ must be built.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const exportsOf = async (file) => Object.keys(await import(pathToFileURL(file)));

const fromBundle = (names) => `export { ${names} } from '/dist/navgrid-all.js';`;

/** The elements that a test imports are fetched for it. Features come when its markup asks. */
async function fromLoader(names) {
  const first = await exportsOf('dist/lib/auto.js');
  const exportOf = (name) => {
    if (first.includes(name)) return `export { ${name} } from '/dist/auto/navgrid.js';`;
    if (!name.startsWith('Ui')) return `export { ${name} } from '/dist/lib/presets.js';`;
    return `export const ${name} = await fetched('ui-${name.slice(2).toLowerCase()}');`;
  };
  return [`import { fetched } from '/tools/test-runner/loader.js';`, ...names.map(exportOf)].join(
    '\n',
  );
}

/** Gives a middleware that serves, for a source file whose exports are all public, a build's. */
const standIn = (moduleFor) => async (context, next) => {
  const built = context.path.replace(/^\/src\/(.+)\.ts$/, 'dist/lib/$1.js');
  if (built === context.path || !existsSync(built)) return next();
  const [names, bundled] = await Promise.all([built, 'dist/lib/all.js'].map(exportsOf));
  if (!names.every((name) => bundled.includes(name))) return next();
  return Object.assign(context, { type: 'js', body: await moduleFor(names) });
};

export const bundleMiddleware = standIn(fromBundle);
export const loaderMiddleware = standIn(fromLoader);

/** So that one run covers all three: the loader in Chromium, the bundle in Firefox, and the sources. */
export function buildPerBrowserMiddleware(context, next) {
  const browser = context.get('user-agent');
  if (/Chrome\//.test(browser)) return loaderMiddleware(context, next);
  return /Firefox\//.test(browser) ? bundleMiddleware(context, next) : next();
}

import { build } from 'esbuild';

const bundles = new Map();

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'unwritten',
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
}

/**
 * Serves `test/…/name.js` with its imports as `name.bundle.js`, and their styles as
 * `name.bundle.css`. Many libraries are published in forms that a browser cannot load.
 */
export async function librariesMiddleware(context, next) {
  const [, name, extension] = /^\/(test\/[\w/-]+)\.bundle(\.js|\.css)$/.exec(context.path) ?? [];
  if (!name) return next();
  if (!bundles.has(name)) bundles.set(name, bundle(`${name}.js`));
  context.type = extension;
  context.body = (await bundles.get(name))(extension);
}

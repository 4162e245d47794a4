// Writes dist/auto: the loader's first file, and those that it fetches.
import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';

const FIRST_FILE = 'navgrid.js';

/** A file is named after its element or feature. */
function nameOf({ facadeModuleId, name }) {
  if (name === 'index') return basename(dirname(facadeModuleId));
  return name.replace(/-code$/, '');
}

/**
 * Has the first file hand what the others need of it to them in a global list. If they imported it by
 * its address, a page that loads it as `navgrid.js?v=2` would get a second copy, and it would export more
 * than the API.
 */
function handOver(key, publicNames) {
  const list = `globalThis[Symbol.for('navgrid.${key}')]`;
  const pairsIn = (text) => text.split(', ').map((pair) => pair.split(' as '));
  const privateNames = (chunks) =>
    chunks[FIRST_FILE].exports.filter((name) => !publicNames.includes(name));

  function fromFirstFile(code, names) {
    return code.replace(/^export \{ (.*) \};$/m, (_, exported) => {
      const locals = new Map(pairsIn(exported).map(([local, name]) => [name ?? local, local]));
      const reassigned = names.find((name) => code.includes(`\nlet ${locals.get(name)}`));
      if (reassigned)
        throw new Error(`${locals.get(reassigned)} is shared, so must be a constant.`);
      const kept = publicNames.map((name) => `${locals.get(name)} as ${name}`);
      return `${list} = [${names.map((name) => locals.get(name))}]; export { ${kept} };`;
    });
  }
  function intoOther(code, names) {
    const firstImport = /^import (?:\{ (.*) \} from )?'\.\/navgrid\.js';$/m;
    return code.replace(firstImport, (_, imported) => {
      if (!imported) return '';
      const taken = pairsIn(imported).map(([name, local = name]) => {
        if (!names.includes(name)) throw new Error(`${name} is not handed to the other files.`);
        return `${names.indexOf(name)}: ${local}`;
      });
      return `const { ${taken} } = ${list};`;
    });
  }

  return {
    name: 'hand-over',
    // eslint-disable-next-line max-params -- Rollup's signature.
    renderChunk: (code, { isEntry }, _, { chunks }) => ({
      code: (isEntry ? fromFirstFile : intoOther)(code, privateNames(chunks)),
      map: null,
    }),
  };
}

/** Rollup's output options for a build of the loader that exports `publicNames`. */
export function loaderOutput(build, publicNames) {
  // In every name, so that a cached first file never meets the others of a later release.
  const digest = createHash('sha256');
  for (const { code } of build.cache.modules.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    digest.update(code);
  }
  const key = digest.digest('hex').slice(0, 8);
  return {
    dir: 'dist/auto',
    entryFileNames: FIRST_FILE,
    chunkFileNames: (chunk) => `${nameOf(chunk)}-${key}.js`,
    plugins: [handOver(key, publicNames)],
  };
}

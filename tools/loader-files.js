// Writes dist/auto: the loader's first file, and those that it fetches.
import { createHash } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';

const FIRST_FILE = 'navgrid.js';
const SECOND_FILE = 'dist/lib/auto/input-code.js';
/** What it shares with features that a bar waits for, which must not wait for all of it. */
const FOR_LAYOUT = /(address|scrolling)\.js$/;

/** A file is named after its element or feature. */
const nameOf = ({ facadeModuleId, name }) =>
  name === 'index' ? basename(dirname(facadeModuleId)) : name;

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
    renderChunk: (code, { isEntry }, _, { chunks }) => ({
      code: (isEntry ? fromFirstFile : intoOther)(code, privateNames(chunks)),
      map: null,
    }),
  };
}

/** The modules that one imports, however indirectly, and itself. */
function importedBy(id, getModuleInfo) {
  const found = new Set([id]);
  for (const each of found) for (const inner of getModuleInfo(each).importedIds) found.add(inner);
  return found;
}

/** Keeps the second file in one piece, though a drawer shares its code for menus. */
const intoSecondFile =
  (firstIds) =>
  (id, { getModuleInfo }) => {
    const isNeeded = importedBy(resolve(SECOND_FILE), getModuleInfo).has(id);
    return isNeeded && !firstIds.includes(id) && !FOR_LAYOUT.test(id) ? 'input' : undefined;
  };

/** Rollup's output options for a build of the loader, given the exports and modules of its first file. */
export function loaderOutput(build, { publicNames, moduleIds }) {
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
    manualChunks: intoSecondFile(moduleIds),
    onlyExplicitManualChunks: true,
    plugins: [handOver(key, publicNames)],
  };
}
